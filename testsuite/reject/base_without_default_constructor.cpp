// Checks that a constructor initializes a base that needs arguments.
struct Base { Base(int) {} };
struct Derived : Base {
    Derived() {} // error: no matching function for call to 'Base()'
};
int main() {}
