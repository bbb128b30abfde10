// Checks template template parameters with defaults, aliases, packs, rebinding and policy bases.
#include <cstdio>
#include <type_traits>

template <class T> struct Single { T value{}; void add(T x) { value = x; } T get() const { return value; } };
template <class T, class Wide = long> struct Summing { Wide sum{}; void add(T x) { sum += x; } Wide get() const { return sum; } };
template <class T> using Precise = Summing<T, double>;

template <class T, template <class> class Store = Single>
struct Meter {
    Store<T> readings;
    Store<int> counts;
    Meter &record(T x) { readings.add(x); counts.add(1); return *this; }
};

template <class From, class To> struct Rebind;
template <template <class...> class C, class T, class... Rest, class To>
struct Rebind<C<T, Rest...>, To> { using type = C<To, Rest...>; };

template <class T, int N> struct Array { T items[N]; };
template <template <class, int> typename A, class T, int N>
A<T, N * 2> doubled(const A<T, N> &a) {
    A<T, N * 2> out{};
    for (int i = 0; i < 2 * N; i++) out.items[i] = a.items[i % N];
    return out;
}

template <class Host> struct Loud { void act() { std::printf("LOUD %d\n", static_cast<Host *>(this)->id); } };
template <class Host> struct Quiet { long pad = 0; void act() { std::printf("quiet %d\n", static_cast<Host *>(this)->id); } };
template <template <class> class... Policies>
struct Robot : Policies<Robot<Policies...>>... {
    int id = 7;
    void act() { (Policies<Robot>::act(), ...); }
};

int main() {
    std::printf("%d\n", Meter<int>().record(1).record(2).readings.get());
    Meter<float, Precise> precise;
    precise.record(0.5f).record(2);
    std::printf("%g %g\n", precise.readings.get(), precise.counts.get());
    std::printf("%d\n", std::is_same_v<Rebind<Precise<int>, char>::type, Summing<char, double>>);
    auto four = doubled(Array<char, 2>{'a', 'b'});
    std::printf("%.4s %zu\n", four.items, sizeof doubled(four));
    Robot<Quiet, Loud>().act();
}
