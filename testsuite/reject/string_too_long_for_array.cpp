// Checks that a character array has room for the terminator.
char code[3] = "abc"; // error: the initializer string is too long for 'char [3]'
int main() {}
