// [dcl.init.general]/20
struct Point {
    int x, y;
};
Point point{.x = 1, .x = 2}; // error: the designator 'x' is repeated
