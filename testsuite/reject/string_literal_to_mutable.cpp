// Checks that a string literal is const.
// flags: -pedantic-errors
int main() {
    char *text = "fixed"; // error: ISO C++ forbids converting a string literal to 'char *'
    return text[0];
}
