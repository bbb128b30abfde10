// Checks that instantiations do not convert as their arguments do.
struct Base {};
struct Derived : Base {};
template <class T> struct Box {};
Box<Base> box = Box<Derived>(); // error: cannot convert 'Box<Derived>' to 'Box<Base>'
int main() {}
