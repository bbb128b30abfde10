// Checks that a partial specialization uses all its parameters.
template <class T> struct Box {};
template <class T, class U> struct Box<T *> {}; // error
int main() {}
