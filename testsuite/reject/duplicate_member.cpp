// Checks that a member is declared once.
struct Point {
    int x;
    double x; // error: redeclaration of 'x'
};
int main() {}
