// Checks that a handler's class is complete.
struct Error;
int main() {
    try {}
    catch (Error &) {} // error: incomplete
}
