// Checks that goto cannot bypass a constructor.
struct Guard { Guard() {} };
int main() {
    goto done; Guard guard; done: return 0; // error: the jump to label 'done' skips the initialization of 'guard'
}
