struct Shape { virtual double area() const = 0; virtual ~Shape() {} };
struct Circle : Shape {
    Circle(double r, int &) : radius(r) {}
    double area() override { return 3 * radius * radius; } // error
    double radius;
};
struct Pair { int first; void second; }; // error
struct Failed : Missing { int x; }; // error
void show(int);
void show(const char *, void, int); // error
template <class T, class... Ts, class U> struct Late {}; // error
template <class T> virtual T twice(T); // error
using Table = int[-1]; // error
enum Level : double { low, high }; // error
int main() {
    int n = 0;
    Circle c(1, n);
    Pair p = {1, 2};
    Failed f;
    show("text", 1);
    Table t;
    Level level = high;
    n = twice(n);
    return n.size(); // error
}
