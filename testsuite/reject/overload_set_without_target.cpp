// Checks that an overload set needs a target type.
void f(int) {}
void f(char) {}
auto p = &f; // error: cannot deduce 'auto' from '<overloaded function>'
int main() {}
