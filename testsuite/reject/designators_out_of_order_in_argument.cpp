// [over.ics.list]/2: the function is chosen, and then the order is wrong.
struct Point {
    int x, y;
};
void draw(Point);
void f() { draw({.y = 1, .x = 2}); } // error: does not follow the order of declaration
