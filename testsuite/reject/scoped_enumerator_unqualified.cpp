// Checks that a scoped enumerator needs its enum's name.
enum class Color { red, green };
Color c = red; // error: 'red' was not declared in this scope
int main() {}
