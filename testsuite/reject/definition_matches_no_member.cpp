// Checks that an out-of-line definition matches a declaration.
struct Shape { int area() const; };
int Shape::area() { return 1; } // error: no declaration matches 'int Shape::area()'
int main() {}
