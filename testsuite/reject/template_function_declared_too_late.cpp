// Checks that only argument-dependent lookup sees later functions.
template <class T> void show(T x) {
    print(x); // error: 'print' was not declared in this scope
}
void print(int) {}
int main() { show(1); }
