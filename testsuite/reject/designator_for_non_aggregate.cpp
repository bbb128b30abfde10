// Checks that designators need an aggregate.
struct Point { int x; Point(int); };
Point p = {.x = 1}; // error: 'Point', which is not an aggregate
int main() {}
