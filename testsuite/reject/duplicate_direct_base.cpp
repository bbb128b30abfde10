// Checks that a class is a direct base once.
struct Base {};
struct Derived : Base, Base {}; // error: duplicate base class 'Base'
int main() {}
