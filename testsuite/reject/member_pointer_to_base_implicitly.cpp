// Checks that a member pointer converts towards a base only by a cast.
struct Base {};
struct Derived : Base { int n; };
int Base::*p = &Derived::n; // error: cannot convert 'int Derived::*' to 'int Base::*'
int main() {}
