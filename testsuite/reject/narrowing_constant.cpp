// Checks that a constant in braces fits its target.
unsigned char bytes[] = {1, 255, 256}; // error: narrowing conversion from 'int' to 'unsigned char'
int main() {}
