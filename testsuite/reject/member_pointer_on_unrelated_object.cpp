// Checks that .* needs an object of the pointer's class.
struct A { int n; };
struct B { int n; };
int get(B b, int A::*p) {
    return b.*p; // error
}
int main() {}
