// Checks that a member is declared once.
struct Point {
    int x;
    double x; // error
};
int main() {}
