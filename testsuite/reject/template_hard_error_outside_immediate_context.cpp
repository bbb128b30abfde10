// Checks that an error inside an instantiated class is no substitution failure.
template <class T> struct Traits {
    using type = typename T::type; // error: 'int' is not a class, namespace or enumeration
};
template <class T> typename Traits<T>::type get(T);
int get(...);
int main() { return get(1); }
