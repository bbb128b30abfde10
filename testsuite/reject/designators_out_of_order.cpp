// Checks that designators follow the order of the members.
struct Point { int x, y; };
Point p = {.y = 1, .x = 2}; // error: the designator 'x' does not follow the order of declaration in 'Point'
int main() {}
