// Checks that equal expressions outside a concept do not subsume each other.
template <class T> requires(sizeof(T) > 1) void f(T) {}
template <class T> requires(sizeof(T) > 1) && (sizeof(T) < 8) void f(T) {}
int main() {
    f(1); // error: ambiguous
}
