// Checks specializations of functions, single members, static data and member templates, and explicit instantiation.
#include <cstdio>
#include <cstring>

template <class T> bool less(T a, T b) { return a < b; }
template <> bool less(const char *a, const char *b) { return std::strcmp(a, b) < 0; }

template <class T> const char *which(T) { return "primary"; }
template <> const char *which<int *>(int *) { return "specialization of the first"; }
template <class T> const char *which(T *) { return "pointer overload"; }

template <class T>
struct Traits {
    static const char *name;
    static int size() { return sizeof(T); }
    const char *greet() const { return "general"; }
    template <class U> int both() const { return 1; }
    struct Inner { int n = 1; };
};
template <class T> const char *Traits<T>::name = "unknown";
template <> const char *Traits<int>::name = "int";
template <> const char *Traits<char>::greet() const { return "char only"; }
template <> template <> int Traits<int>::both<char>() const { return 2; }
template <> struct Traits<long>::Inner { int n = 3, extra = 4; };

template <> struct Traits<void> { static int size(); };
int Traits<void>::size() { return 0; }

template <class T> struct Announce { static int done; T twice(T x) { return x + x; } };
template <class T> int Announce<T>::done = std::printf("instantiated for size %zu\n", sizeof(T));
extern template struct Announce<short>;
template struct Announce<short>;
template bool less<double>(double, double);
template const char *which(char);

int main() {
    int n = 0;
    std::printf("%d %d %d\n", less(1, 2), less("b", "a"), less<double>(1, 1.5));
    std::printf("%s, %s, %s\n", which('c'), which(&n), which<int *>(&n));
    std::printf("%s %s %d %d\n", Traits<int>::name, Traits<char>::name, Traits<char>::size(), Traits<void>::size());
    std::printf("%s, %s\n", Traits<char>().greet(), Traits<int>().greet());
    std::printf("%d %d %d\n", Traits<int>().both<char>(), Traits<int>().both<int>(), Traits<char>().both<char>());
    std::printf("%d %d %d\n", Traits<int>::Inner().n, Traits<long>::Inner().extra, Announce<int>().twice(2));
}
