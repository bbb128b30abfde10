// Checks [temp.explicit]/5.
template <class T> struct A;
template struct A<int>; // error: incomplete type
int main() {}
