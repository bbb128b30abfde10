// Checks range adaptors whose types nest through lambdas, operator| and deduced return types.
#include <cstdio>
#include <utility>

struct End {};
struct Iota {
    int at, last;
    bool done() const { return at > last; }
    int get() const { return at; }
    void next() { at++; }
};

template <class S> concept Source = requires(S s) { s.done(); s.get(); s.next(); };

template <Source S, class F> struct Mapped {
    S source;
    F f;
    bool done() const { return source.done(); }
    decltype(auto) get() const { return f(source.get()); }
    void next() { source.next(); }
};

template <Source S, class P> struct Filtered {
    S source;
    P keep;
    Filtered(S s, P p) : source(std::move(s)), keep(p) { skip(); }
    void skip() { while (!done() && !keep(get())) source.next(); }
    bool done() const { return source.done(); }
    decltype(auto) get() const { return source.get(); }
    void next() { source.next(); skip(); }
};

template <class F> auto map(F f) { return [f]<class S>(S s) { return Mapped<S, F>{s, f}; }; }
auto filter(auto p) { return [p](auto s) { return Filtered(s, p); }; }
auto operator|(Source auto s, auto adaptor) { return adaptor(std::move(s)); }

template <class S> struct Cursor {
    S &s;
    decltype(auto) operator*() const { return s.get(); }
    void operator++() { s.next(); }
    bool operator==(End) const { return s.done(); }
};
template <Source S> Cursor<S> begin(S &s) { return {s}; }
template <Source S> End end(S &) { return {}; }

int main() {
    int divisor = 3;
    for (auto x : Iota{1, 12} | filter([&](int n) { return n % divisor == 0; }) | map([](auto n) { return n * 0.5; }))
        std::printf("%g ", x);
    int cells[5] = {};
    for (int &cell : Iota{0, 4} | filter([](int n) { return n & 1; }) | map([&](int i) -> int & { return cells[i]; }))
        cell = ++divisor;
    for (auto [i, n] : Iota{0, 4} | map([&](int i) { return std::pair(i, cells[i]); })) std::printf("%d=%d ", i, n);
    std::puts("");
}
