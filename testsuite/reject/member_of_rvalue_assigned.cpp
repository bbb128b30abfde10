// Checks that a scalar member of an rvalue is not an lvalue.
struct Point { int x; };
Point origin() { return {0}; }
int main() {
    origin().x = 1; // error: '=' needs an lvalue to modify
}
