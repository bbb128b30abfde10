// Checks names that C, its headers or the generated code would take.
#include <cstdio>

struct Shape {
    int vptr = 1, restrict = 2, Shape__base = 3;
    virtual int rtti() const { return vptr; }
    virtual int vbase(int Shape) const { return Shape + restrict; }
    int area() const { return 4; }
};
struct Square : Shape {
    int Shape__base = 5;
    int vbase(int Square) const override { return Square + Shape__base; }
};

int Shape__area = 6, Shape__vtbl = 7, member_pointer = 8, unix_ = 9;
struct stat { int size; };
int stat(int n) { return n + 1; }
int remove(Shape) { return 10; }
int strlen(int n) { return n; }
namespace a { namespace b { int c = 11; } int b__c = 12; }
enum Limits { INT_MAX = 13, EDOM };
double y1 = 1.5;
int time;

int main() {
    Square square;
    Shape &shape = square;
    struct stat s = {stat(1)};
    int Shape::*p = &Shape::restrict;
    std::printf("%d %d %d %d\n", shape.rtti(), shape.vbase(100), shape.area(), shape.*p);
    std::printf("%d %d %d %d %d\n", Shape__area, Shape__vtbl, member_pointer, unix_, s.size);
    std::printf("%d %d %d %d %d %g\n", remove(shape), strlen(3), a::b::c, a::b__c, INT_MAX + EDOM, y1);
}
