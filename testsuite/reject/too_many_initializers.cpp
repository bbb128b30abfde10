// Checks that an aggregate takes no more initializers than it has elements.
struct Point { int x, y; };
Point p = {1, 2, 3}; // error: too many initializers for 'Point'
int main() {}
