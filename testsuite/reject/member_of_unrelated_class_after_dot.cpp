// Checks that a qualified member belongs to the object's class or a base.
struct A { int n; };
struct B { int n; };
int get(B b) {
    return b.A::n; // error: 'A' is not a base of 'B'
}
int main() {}
