// Checks that a constant in braces fits its target.
unsigned char bytes[] = {1, 255, 256}; // error
int main() {}
