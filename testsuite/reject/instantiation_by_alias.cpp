// Checks [temp.explicit]/4.
template <class T> struct A {};
using B = A<int>;
template struct B; // error: by an alias
int main() {}
