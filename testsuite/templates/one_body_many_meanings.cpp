// Checks that the same template text becomes built-in or overloaded operations, casts or constructors, by type.
#include <cstdio>
#include <new>

struct Loud {
    int n;
    Loud(int v = 7) : n(v) { std::printf("+%d ", n); }
    Loud(const Loud &o) : n(o.n) { std::printf("copy "); }
    ~Loud() { std::printf("-%d ", n); }
    Loud &operator=(const Loud &o) { std::printf("assign "); n = o.n; return *this; }
    Loud &operator++() { n += 10; return *this; }
    Loud operator&&(const Loud &) const { return 0; }
    explicit operator int() const { return n; }
};

template <class T> T noted(T x) { std::printf("noted "); return x; }

template <class T> void exercise() {
    T value = T(), other(T(2));
    value = other;
    ++value;
    std::printf("%d ", int(value));
    std::printf("%d ", int(T(0) && noted(other)));
    alignas(T) unsigned char storage[sizeof(T)];
    (new (storage) T{})->~T();
    delete[] new T[1]();
}

template <class T> T give() { return T(); }
template <class T> T relay() { return give<T>(); }
template <class T> int bump(T x) { T y = x; y++; return x; }
template <class T> struct Holder { const T member; };
template <class T> unsigned long size(T parameter) { return sizeof(T) * 100 + sizeof(&*parameter); }

int main() {
    exercise<int>();
    std::puts("");
    exercise<Loud>();
    std::puts("");
    relay<void>();
    std::printf("%g %d\n", relay<double>(), relay<int *>() == nullptr);
    int n = 1, array[3] = {};
    std::printf("%d ", bump<int>(n));
    std::printf("%d ", bump<int &>(n));
    Holder<int &> holder{n};
    holder.member = 9;
    std::printf("%d %lu\n", n, size<int[3]>(array));
}
