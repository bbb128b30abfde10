// Checks [temp.explicit]/12.
// flags: -pedantic-errors
// g++: it accepts this.
template <class T> void f(T) {}
template void f(int);
extern template void f(int); // error: follows the explicit instantiation
int main() {}
