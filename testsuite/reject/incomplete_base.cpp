// Checks that a base class is complete.
struct Base;
struct Derived : Base {}; // error: incomplete
int main() {}
