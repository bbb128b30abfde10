// The name is checked where it is written, though the template is a friend.
class Owner {
    template <int> static void hidden();
    template <auto> friend void call();
};
template <auto> void call();
void f() { call<&Owner::hidden<1>>(); } // error: is private within this context
