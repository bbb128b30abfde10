// Checks typename and template disambiguators, the current instantiation, and C++20's implied typename.
#include <cstdio>

struct Policy {
    using Number = long;
    static const int scale = 3;
    template <class T> struct Holder { T value; template <int N> T times() const { return value * N; } };
    template <class T> using Pointer = T *;
    template <int N> static int shift(int n) { return n << N; }
    enum class Mode { fast = 4 };
};
struct Values { static const int Number = 6, shift = 1; };

template <class P> struct Engine : P::template Holder<int> {
    using Base = typename P::template Holder<int>;
    using Number = P::Number;
    using Base::value;
    struct Part { Number n; };
    static const int size = 2;
    Part parts[Engine::size];
    P::Number total;

    Engine() : Base{5}, parts{{1}, {2}}, total(0) {}
    Engine<P>::Part first() const { return parts[0]; }
    auto run() -> P::Number {
        typename P::Number local = P::scale * value;
        typename P::template Pointer<Number> p = &local;
        *p += this->template times<10>() + Base::template times<100>();
        return total = *p + P::template shift<2>(1) + static_cast<P::Number>(P::Mode::fast);
    }
    Part last() const;
};
template <class P> Engine<P>::Part Engine<P>::last() const { return parts[size - 1]; }

template <class T> int as_values(int x) {
    int product = T::Number * x;
    return product + (T::shift < 2);
}

template <class T> struct Inherits : T {
    using typename T::Number;
    Number half(Number n) { return n / 2; }
};

int main() {
    Engine<Policy> engine;
    std::printf("%ld %ld %ld\n", engine.run(), engine.first().n, engine.last().n);
    std::printf("%d %ld\n", as_values<Values>(7), Inherits<Policy>().half(9));
}
