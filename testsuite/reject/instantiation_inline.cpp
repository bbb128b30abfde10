// Checks [temp.explicit]/3.
template <class T> inline void f(T) {}
template inline void f(int); // error: cannot be 'inline'
int main() {}
