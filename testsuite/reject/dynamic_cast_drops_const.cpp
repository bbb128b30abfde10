// Checks that dynamic_cast cannot remove const.
struct Base { virtual ~Base() {} };
struct Derived : Base {};
Derived *down(const Base *b) {
    return dynamic_cast<Derived *>(b); // error: dynamic_cast from 'const Base *' to 'Derived *' casts away qualifiers
}
int main() {}
