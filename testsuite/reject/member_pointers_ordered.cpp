// Checks that member pointers have no order.
struct S { int a, b; };
bool first = &S::a < &S::b; // error: invalid operands of types 'int S::*' and 'int S::*' to 'operator<'
int main() {}
