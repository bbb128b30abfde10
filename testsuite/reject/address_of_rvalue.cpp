// Checks that a temporary has no address to take.
struct Point { int x; };
int main() {
    Point *p = &Point{1}; // error
    return p->x;
}
