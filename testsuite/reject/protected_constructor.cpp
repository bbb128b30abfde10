// Checks that a protected constructor builds only a base.
struct Base { protected: Base() {} };
struct Derived : Base {
    Base *make() { return new Base; } // error: protected
};
int main() {}
