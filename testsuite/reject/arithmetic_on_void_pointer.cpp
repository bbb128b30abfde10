// Checks that void* has no arithmetic.
void *advance(void *p) {
    return p + 1; // error
}
int main() {}
