// Checks that an unqualified name is not looked up in a dependent base.
template <class T> struct Base { int count; };
template <class T> struct Derived : Base<T> {
    int get() { return count; } // error: 'count' was not declared in this scope
};
int main() { return Derived<int>().get(); }
