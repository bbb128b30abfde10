// Checks member and free arithmetic, comparison, increment and compound operators on a rational number.
#include <cstdio>

class Ratio {
    long top, bottom;
    static long gcd(long a, long b) { return b ? gcd(b, a % b) : a < 0 ? -a : a; }
public:
    Ratio(long t = 0, long b = 1) : top(t / gcd(t, b)), bottom(b / gcd(t, b)) {}
    Ratio &operator+=(const Ratio &o) { return *this = Ratio(top * o.bottom + o.top * bottom, bottom * o.bottom); }
    Ratio &operator*=(Ratio o) { return *this = {top * o.top, bottom * o.bottom}; }
    Ratio operator-() const { return {-top, bottom}; }
    Ratio operator-(const Ratio &o) const { return Ratio(*this) += -o; }
    Ratio operator~() const { return {bottom, top}; }
    bool operator!() const { return top == 0; }
    Ratio &operator++() { return *this += 1; }
    Ratio operator++(int) { Ratio old = *this; ++*this; return old; }
    friend Ratio operator*(Ratio a, const Ratio &b) { return a *= b; }
    friend bool operator<(const Ratio &a, const Ratio &b) { return a.top * b.bottom < b.top * a.bottom; }
    bool operator==(const Ratio &o) const { return top == o.top && bottom == o.bottom; }
    friend struct Out;
};
Ratio operator+(Ratio a, const Ratio &b) { return a += b; }
Ratio operator/(const Ratio &a, const Ratio &b) { return a * ~b; }
Ratio &operator--(Ratio &r) { return r += -1; }
Ratio operator--(Ratio &r, int) { return --r + 1; }

struct Out {
    Out &operator<<(const Ratio &r) { std::printf("%ld/%ld ", r.top, r.bottom); return *this; }
    Out &operator<<(bool b) { std::printf(b ? "yes " : "no "); return *this; }
    Out &operator<<(Out &(*action)(Out &)) { return action(*this); }
} out;
Out &end(Out &o) { std::puts(""); return o; }

int main() {
    Ratio half(1, 2), third(2, 6);
    out << half + third << half - third << 2 * third << half / 3 << end;
    out << 1 + half * third - -half << end;
    Ratio r = half;
    out << r++ << r << ++r << r-- << --r << end;
    (r += half) *= 4;
    out << r << r.operator++(0) << operator+(r, r) << r.operator-() << end;
    out << (third < half) << (1 < half) << !Ratio() << (r == 5) << (5 == r) << (r != half) << end;
    Ratio sum;
    for (int i = 1; i <= 6; i++) sum += Ratio(1, i);
    out << sum << end;
}
