// Checks [temp.deduct.general]/9.
template <class T> auto f(T) -> decltype([] { T::missing; }()); // error: not a class
void f(...);
void g() { f(0); }
int main() {}
