// Checks that a type parameter takes a type.
template <class T> struct Box {};
Box<3> box; // error: template argument 1 must be a type
int main() {}
