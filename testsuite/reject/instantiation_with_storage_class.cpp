// Checks [temp.explicit]/3.
// flags: -pedantic-errors
// g++: it accepts this.
template <class T> void f(T) {}
template static void f(int); // error: cannot have a storage class
int main() {}
