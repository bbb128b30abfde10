// Checks that member pointers have no order.
struct S { int a, b; };
bool first = &S::a < &S::b; // error
int main() {}
