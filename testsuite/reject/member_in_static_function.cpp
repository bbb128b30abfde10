// Checks that a static member function has no object.
struct Counter {
    int n = 0;
    static int get() { return n; } // error: invalid use of the non-static data member 'Counter::n'
};
int main() {}
