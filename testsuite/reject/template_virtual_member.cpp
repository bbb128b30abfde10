// Checks that a member template cannot be virtual.
struct Visitor {
    template <class T> virtual void visit(T) {} // error: a member function template cannot be virtual
};
int main() {}
