// Checks that classes have no built-in ==.
struct Point { int x; };
bool same(Point a, Point b) {
    return a == b; // error: no match for 'operator=='
}
int main() {}
