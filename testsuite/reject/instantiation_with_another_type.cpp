// Checks [temp.explicit]/6.
// flags: -pedantic-errors
// g++: it accepts this.
template <class T> T n = 0;
template long n<int>; // error: conflicting declaration
int main() {}
