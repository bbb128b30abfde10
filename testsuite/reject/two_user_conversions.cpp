// Checks that an implicit conversion uses one user conversion at most.
struct Text { Text(const char *) {} };
struct Name { Name(Text) {} };
void greet(Name) {}
int main() {
    greet("Ada"); // error: no conversion from an lvalue of type 'const char [4]' to 'Name'
}
