// Checks alias and variable templates, their specializations, and one static per instantiation.
#include <cstdio>
#include <type_traits>

template <class T> constexpr T pi = T(3.14159265358979323846L);
template <> constexpr const char *pi<const char *> = "pi";
template <class T> constexpr int rank = 0;
template <class T, int N> constexpr int rank<T[N]> = 1 + rank<T>;
template <int N> constexpr long factorial = N * factorial<N - 1>;
template <> constexpr long factorial<0> = 1;
template <class T> int instances = 0;
template <class T> T zero{};

struct Limits { template <class T> static constexpr int bits = sizeof(T) * 8; };

template <class T, int N> struct Array { T items[N]; };
template <class T> using Triple = Array<T, 3>;
template <class T> using Same = T;
template <class R, class... A> using Function = R (*)(A...);
template <class T> T middle(const Triple<T> &t) { return t.items[1]; }

template <class T> struct Counted { Counted() { instances<T>++; } };
struct Cat : Counted<Cat> {};
struct Dog : Counted<Dog> {};

static int next_id = 0;
template <class T> int id_of() { static const int id = ++next_id; return id; }
static int add(int a, char b) { return a + b; }

int main() {
    std::printf("%.9f %.9f %d %s\n", pi<float>, pi<double>, pi<int>, pi<const char *>);
    std::printf("%d %ld %d\n", rank<int[1][2][3]>, factorial<15>, Limits::bits<short>);
    [[maybe_unused]] Cat cats[3];
    Dog dog;
    std::printf("%d %d %d\n", instances<Cat>, instances<Same<Dog>>, instances<const Cat>);
    zero<Triple<int>>.items[1] = 6;
    Function<int, int, char> f = add;
    std::printf("%d %d\n", middle(zero<Array<int, 3>>), f(1, 2));
    int ids[] = {id_of<long>(), id_of<long long>(), id_of<Same<long>>(), id_of<long *>(), id_of<const long>(), id_of<long &>()};
    for (int id : ids) std::printf("%d ", id);
    std::puts("");
}
