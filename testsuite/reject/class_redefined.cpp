// Checks that a class has one definition.
struct Point { int x; };
struct Point { int x; }; // error: redefinition of 'Point'
int main() {}
