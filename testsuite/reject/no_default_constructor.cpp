// Checks that a user constructor removes the default one.
struct Point { Point(int) {} };
int main() {
    Point points[2]; // error: no matching function for call to 'Point()'
}
