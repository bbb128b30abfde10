// Checks that a static_assert is checked for each instantiation.
template <class T> struct Small {
    static_assert(sizeof(T) <= 4, "too large"); // error: too large
};
Small<int> fine;
Small<double> large;
int main() {}
