// Checks that an overload set needs a target type.
void f(int) {}
void f(char) {}
auto p = &f; // error
int main() {}
