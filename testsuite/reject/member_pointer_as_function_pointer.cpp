// Checks that a member function is not a plain function.
struct Button { void click() {} };
void (*callback)() = &Button::click; // error: cannot convert 'void (Button::*)()' to 'void (*)()'
int main() {}
