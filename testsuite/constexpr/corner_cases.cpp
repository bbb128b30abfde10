// Constant expressions that touch objects which are not themselves constants, and other corners.
#include <cstdio>
#include <type_traits>

struct Empty { constexpr int size() const { return 3; } constexpr operator int() const { return 4; } };
constexpr int by_value(Empty e) { return e.size(); }
constexpr int ignores(const int&) { return 5; }
int with_parameters(Empty e, int n) {
    constexpr int a = e.size(), b = by_value(e), c = ignores(n), d = sizeof n + (false && n) + (true ? 1 : n);
    char buffer[e];
    return a + b + c + d + sizeof buffer;
}

enum Steps { one = 1, two = one + 1, big = two << 20, mixed = big | one, last = 0x100000000, after = last + 1 };
enum class Mask : unsigned { none, all = ~0u };
static_assert(after - last == 1 && Mask::all > Mask::none && "text"[3] == 't' && 2["abc"] == 'c' && *(&"ab"[0] + 2) == 0);

struct Limits {
    static constexpr int width = 4, area = width * width;
    static const long fixed = area + 1;
    static constexpr const char* names[] = {"a", "bc"};
};
template <int N> constexpr long power = 2 * power<N - 1>;
template <> constexpr long power<0> = 1;
static_assert(Limits::fixed == 17 && Limits::names[1][1] == 'c' && power<40> == 1L << 40);

template <class T, int = (T::make(), 0)> constexpr bool is_constant(int) { return true; }
template <class T> constexpr bool is_constant(...) { return false; }
struct Good { static constexpr int make() { return 1; } };
struct Throws { static constexpr int make(bool fail = true) { return fail ? throw 1 : 0; } };
static_assert(is_constant<Good>(0) && !is_constant<Throws>(0));

struct Matrix {
    int at[2][2];
    constexpr Matrix& operator*=(const Matrix& other) {
        Matrix product{};
        for (int i = 0; i < 2; ++i)
            for (int j = 0; j < 2; ++j)
                for (int k = 0; k < 2; ++k) product.at[i][j] += at[i][k] * other.at[k][j];
        return *this = product;
    }
};
constexpr int fibonacci() {
    Matrix m{{{1, 1}, {1, 0}}};
    for (int i = 0; i < 4; ++i) m *= m;
    int a = 1, b = 2;
    (a < b ? a : b) = m.at[0][1];
    (a, b)++;
    return ++a += b;
}

struct Frozen {
    int total;
    const int limit;
    constexpr Frozen(int n) : total(0), limit(n) { while (n) add(n--); }
    constexpr void add(int n) { total += n; }
    constexpr ~Frozen() { total = 0; }
};
constexpr Frozen frozen(4);
constexpr int variadic(int n, ...) { return n; }

int main() {
    constexpr int results[] = {fibonacci(), frozen.total, variadic(2, 3.0, "x"), mixed};
    for (int result : results) std::printf("%d\n", result);
    const int local = 6;
    struct Inner { static constexpr int get() { return local; } };
    switch (with_parameters({}, 0)) {
    case Inner::get(): break;
    default: std::printf("%d %d\n", with_parameters({}, 0), [] { return local + 1; }());
    }
}
