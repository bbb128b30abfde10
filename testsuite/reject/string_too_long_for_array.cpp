// Checks that a character array has room for the terminator.
char code[3] = "abc"; // error
int main() {}
