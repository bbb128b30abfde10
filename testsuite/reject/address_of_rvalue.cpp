// Checks that a temporary has no address to take.
struct Point { int x; };
int main() {
    Point *p = &Point{1}; // error: cannot take the address of an rvalue of type 'Point'
    return p->x;
}
