// Checks that only a virtual function can be pure.
struct Shape {
    int area() = 0; // error: only a virtual function can have a pure specifier
};
int main() {}
