// Checks that a user constructor removes the default one.
struct Point { Point(int) {} };
int main() {
    Point points[2]; // error
}
