// Checks that a member function is not a plain function.
struct Button { void click() {} };
void (*callback)() = &Button::click; // error
int main() {}
