// Checks that a derived class's function hides all of the base's overloads.
struct Base { void put(const char *) {} };
struct Derived : Base { void put(int) {} };
int main() {
    Derived().put("text"); // error: no conversion from an lvalue of type 'const char [5]' to 'int'
}
