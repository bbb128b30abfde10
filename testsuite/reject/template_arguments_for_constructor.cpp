// Checks [temp.arg.explicit]/2 and 8.
struct A { template <class T> A(T) {} };
A a = A::A<int>(1); // error: 'A' is not a template
int main() {}
