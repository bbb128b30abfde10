// Checks that a base pointer does not convert to a derived one.
struct Base {};
struct Derived : Base {};
Derived *down(Base *b) {
    return b; // error: cannot convert 'Base *' to 'Derived *'
}
int main() {}
