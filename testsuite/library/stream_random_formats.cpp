// Checks the formatting of every kind of value under seeded random flags, widths and precisions.
#include <cstdio>
#include <limits>
#include <sstream>

static unsigned long long seed = 3, digest = 0;
static unsigned roll(unsigned n) {
    seed = seed * 6364136223846793005ull + 1442695040888963407ull;
    return unsigned(seed >> 33) % n;
}

int main() {
    const long long integers[] = {0, 1, -1, 8, 255, -32768, 123456789, -2147483648ll, std::numeric_limits<long long>::min()};
    const double reals[] = {0.0, -0.0, 1.0, -2.5, 0.000123456, 1234567.891, 1e100, -1e-300, std::numeric_limits<double>::infinity()};
    for (int step = 1; step <= 20000; step++) {
        std::ostringstream out;
        out.flags(std::ios::fmtflags(roll(0x8000)));
        out.width(roll(24));
        out.precision(int(roll(14)) - 1);
        out.fill('*');
        long long n = integers[roll(9)];
        double x = reals[roll(9)];
        int kind = roll(13);
        switch (kind) {
        case 0: out << short(n); break;
        case 1: out << int(n); break;
        case 2: out << n; break;
        case 3: out << unsigned(n); break;
        case 4: out << (unsigned long)n; break;
        case 5: out << (n != 0); break;
        case 6: out << x; break;
        case 7: out << float(x < 1e30 ? x : 3); break;
        case 8: out << (long double)x; break;
        case 9: out << (void*)n; break;
        case 10: out << "-text"; break;
        case 11: out << std::string("0x1"); break;
        default: out << 'c';
        }
        out << '|';
        for (char c : out.str()) digest = digest * 1000003 + c;
#ifdef TRACE
        std::printf("%d %x %s\n", kind, int(out.flags()), out.str().c_str());
#endif
        if (step % 2000 == 0) std::printf("%d %llx %s\n", step, digest, out.str().c_str());
    }
}
