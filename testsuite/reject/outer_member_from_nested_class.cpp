// Checks that a nested class has no enclosing object.
struct Outer {
    int n;
    struct Inner {
        int get() { return n; } // error: invalid use of the non-static data member 'Outer::n'
    };
};
int main() {}
