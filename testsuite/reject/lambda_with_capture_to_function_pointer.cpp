// Checks that only a captureless lambda converts to a function pointer.
int main() {
    int n = 1;
    int (*f)() = [n] { return n; }; // error: cannot convert '<lambda>' to 'int (*)()'
}
