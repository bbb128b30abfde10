// Checks [temp.explicit]/7.
template <class T> void f(T);
template void f(int); // error: has no definition
int main() {}
