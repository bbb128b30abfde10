// Checks that a nested name deduces nothing.
template <class T> struct Box { using type = T; };
template <class T> void take(typename Box<T>::type) {}
int main() {
    take(1); // error: the template parameter 'T' cannot be deduced
}
