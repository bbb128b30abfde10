// Checks that void* has no arithmetic.
// g++: it only warns; the standard and clang refuse it
void *advance(void *p) {
    return p + 1; // error: ISO C++ forbids arithmetic on a pointer of type 'void *'
}
int main() {}
