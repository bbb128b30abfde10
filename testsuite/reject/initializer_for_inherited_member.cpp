// Checks that an inherited member has no initializer in the derived class.
struct Base { int n; };
struct Derived : Base {
    Derived() : n(1) {} // error
};
int main() {}
