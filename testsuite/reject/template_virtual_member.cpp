// Checks that a member template cannot be virtual.
struct Visitor {
    template <class T> virtual void visit(T) {} // error
};
int main() {}
