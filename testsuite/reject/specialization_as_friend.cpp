// Checks [temp.expl.spec]/18.
template <class T> void f(T) {}
struct A {
    template <> friend void f(int); // error: cannot be a friend
};
int main() {}
