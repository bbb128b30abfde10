// Checks that an inherited member has no initializer in the derived class.
struct Base { int n; };
struct Derived : Base {
    Derived() : n(1) {} // error: class 'Derived' does not have a field or base named 'n'
};
int main() {}
