// Checks [temp.explicit]/6.
template <class T> auto f() { return 1; }
int n = f<int>();
template int f<int>(); // error: no declaration matches
int main() {}
