// Checks that an alignment is a power of two.
alignas(12) char buffer[24]; // error
int main() {}
