// Checks that .* needs an object of the pointer's class.
struct A { int n; };
struct B { int n; };
int get(B b, int A::*p) {
    return b.*p; // error: a member pointer of type 'int A::*' cannot be applied to an object of type 'B'
}
int main() {}
