// A candidate that loses has neither its body nor its parameters' classes instantiated. Each would be an error.
#include <cstdio>

#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)

using Name = const char *;
template <class T> struct Broken {
    typename T::missing member;
};
struct Box {
    int n;
};

// A lambda's conversion to a function pointer does not drag in those of the generic lambdas beside it.
template <class... F> struct Any : F... {
    using F::operator()...;
};
template <class... F> Any(F...) -> Any<F...>;

// No template beats a function whose parameters are the arguments' own types.
Name exact(int) { return "function"; }
template <class T> typename Broken<T>::type exact(T);
struct Copied {
    Name how = "new";
    Copied() = default;
    Copied(const Copied &) : how("copied") {}
    template <class T, class = typename Broken<T>::type> Copied(const T &);
};

// A deduced return type is needed only of the function that is chosen.
Name deduced(long) { return "plain"; }
template <class T> auto deduced(T *value) { return value->missing; }
template <class T> auto deduced(T value, int = 0) -> decltype(value.missing);
template <class T> auto either(T value) { return value.missing; }
template <class T> Name either(T *) { return "pointer"; }

// Asking whether a list fits an aggregate does not initialize it.
template <class T> struct Defaulted {
    int n;
    int rest = T::missing;
};
Name listed(int) { return "number"; }
Name listed(Defaulted<int>) { return "aggregate"; }

int main() {
    Any any{[](const Box &) { return "box"; }, [](const auto &x) { return x + 1 ? "number" : "minus one"; }};
    const Box box{1};
    NAME(any(box));
    NAME(any(1));

    NAME(exact(1));
    const Copied original;
    Copied copied(original);
    NAME(copied.how);

    int n = 0;
    NAME(deduced(n));
    NAME(either(&n));
    NAME(listed({1}));
}
