// Checks that an alignment is a power of two.
alignas(12) char buffer[24]; // error: the requested alignment 12 is not a positive power of 2
int main() {}
