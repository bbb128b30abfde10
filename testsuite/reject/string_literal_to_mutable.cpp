// Checks that a string literal is const.
// flags: -pedantic-errors
int main() {
    char *text = "fixed"; // error
    return text[0];
}
