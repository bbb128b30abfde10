// g++: it instantiates these, which [temp.inst] permits and does not require.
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

// Another argument does not fit, or another function is better whatever the class can do.
Name later(const Broken<int> &, int *);
Name later(Box, Box) { return "boxes"; }
Name better(const Broken<char> &);
Name better(long) { return "long"; }
struct Built {
    Name how;
    Built(const Broken<long> &);
    Built(double) : how("double") {}
    Name operator+(const Broken<short> &) const;
    Name operator+(long) const { return "long"; }
};

// No template beats a member operator that takes its operands as they are.
struct Exact {
    Name operator-(int) { return "member"; }
};
template <class T> typename Broken<T>::type operator-(Exact &, T);

// A conversion function's deduced type is not needed if the function cannot be called, or the conversion loses.
template <class T> struct Lazy {
    operator auto() { return T::missing; }
    operator int() const { return 1; }
};
Name lazily(const Lazy<char> &) { return "itself"; }
Name lazily(int);

// Nor is a generic lambda's, for a function pointer that loses.
template <class F> Name run(F) { return "object"; }
Name run(int (*)(Box));
template <class... F> struct Any : F... {};

Name address(int) { return "function"; }
template <class T> auto address(T value) { return value.missing; }

int main() {
    NAME(later(Box(), Box()));
    NAME(better(1));
    NAME(Built(1).how);
    NAME(Built(1) + 1);
    Exact exact;
    NAME(exact - 1);

    const Lazy<int> constant;
    int n = constant;
    std::printf("%d\n", n);
    NAME(lazily(Lazy<char>()));

    auto generic = [](auto x) { return x + 1; };
    auto plain = [](Box box) { return box.n; };
    NAME(run(generic));
    int (*pointer)(Box) = Any<decltype(generic), decltype(plain)>();
    std::printf("%d\n", pointer({2}));

    Name (*function)(int) = address;
    NAME(function(0));
}
