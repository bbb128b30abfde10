// Checks pointers to array, class, pointer, const and union members, and pointers to member pointers.
#include <cstdio>

struct Point { int x, y; };
union Cell { int whole; char letter; };
static int negate(int n) { return -n; }

struct Record {
    char tag = 't';
    int scores[3] = {1, 2, 3};
    Point corner = {4, 5};
    const double ratio = 1.5;
    int (*callback)(int) = negate;
    int Point::*axis = &Point::y;
    union { short low = 6; long wide; };
    static int shared;
};
int Record::shared = 8;

struct Incomplete;
static int read(Incomplete &object, int Incomplete::*member) { return object.*member; }
struct Incomplete { int a, b; };

int main() {
    Record r;
    int (Record::*scores)[3] = &Record::scores;
    Point Record::*corner = &Record::corner;
    const double Record::*ratio = &Record::ratio;
    const char Record::*tag = &Record::tag;
    int (*Record::*callback)(int) = &Record::callback;
    int Point::*Record::*axis = &Record::axis;
    short Record::*low = &Record::low;
    int *shared = &Record::shared;
    (r.*scores)[1] = 20;
    for (int n : r.*scores) std::printf("%d ", n);
    std::printf("%zu %g %c\n", sizeof(r.*scores), r.*ratio, r.*tag);
    std::printf("%d %d %d %d\n", (r.*callback)(9), r.*corner.*(r.*axis), r.*low, *shared);
    int Point::**indirect = &r.axis;
    *indirect = &Point::x;
    (&r)->*corner = {40, 50};
    std::printf("%d %d\n", r.corner.*r.axis, Point{60, 70}.**indirect);
    Cell cell = {65};
    int Cell::*whole = &Cell::whole;
    Incomplete late = {1, 2};
    std::printf("%d %d\n", ++(cell.*whole), read(late, &Incomplete::b));
}
