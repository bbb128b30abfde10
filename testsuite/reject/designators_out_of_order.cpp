// Checks that designators follow the order of the members.
struct Point { int x, y; };
Point p = {.y = 1, .x = 2}; // error
int main() {}
