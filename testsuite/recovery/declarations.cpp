int first = 1
int second = 2; // error
int third = first + second;
int sum(int a, int b c) { return a + b; } // error
int sum(int a) { return a; }
typedef unsigned Count Size; // error
enum Colour { red, green blue, black }; // error
template <class T> T twice(T x y) { return x + x; } // error
template <class T,> struct Box { T value; }; // error
struct Point { int x, y; } // error
struct Line { Point from, to; };
int (*handler)(int,) = nullptr; // error
int main() {
    Count n = sum(1, 2) + twice(third) + blue + black;
    Box<int> box;
    Point p{1, 2};
    handler(n + box.value + p.x);
    return missing; // error
}
