// Checks that a static member function has no object.
struct Counter {
    int n = 0;
    static int get() { return n; } // error
};
int main() {}
