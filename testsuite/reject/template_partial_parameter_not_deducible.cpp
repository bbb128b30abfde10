// Checks that a partial specialization uses all its parameters.
template <class T> struct Box {};
template <class T, class U> struct Box<T *> {}; // error: the template parameter 'U' cannot be deduced in this partial specialization
int main() {}
