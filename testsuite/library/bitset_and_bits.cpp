// Checks bitset across word boundaries by seeded operations, its conversions and errors, and <bit> and <numbers>.
#include <bit>
#include <bitset>
#include <cstdint>
#include <iostream>
#include <numbers>
#include <sstream>
#include <stdexcept>
using namespace std;

static unsigned long long seed = 5;
static unsigned roll(unsigned n) {
    seed = seed * 6364136223846793005ull + 1442695040888963407ull;
    return unsigned(seed >> 33) % n;
}

template <size_t N> void exercise() {
    bitset<N> a, b(seed);
    unsigned long long digest = 0;
    for (int i = 0; i < 2000; i++) {
        unsigned n = roll(N + 5);
        switch (roll(9)) {
        case 0: a <<= n; break;
        case 1: a >>= n; break;
        case 2: a ^= b; break;
        case 3: b = ~b | (a & b); break;
        case 4: a.flip(n % N); break;
        case 5: b[n % N] = a[0]; break;
        case 6: b = bitset<N>(a.to_string()) ^ bitset<N>(seed); break;
        case 7: a.set(n % N, n % 2); break;
        default: a.flip();
        }
        digest = digest * 31 + a.count() + a.all() + 2 * a.none() + 4 * (a == b) + hash<bitset<N>>()(a);
    }
    cout << N << ' ' << digest << ' ' << a << '\n';
}

template <class F> void attempt(F f) {
    try {
        f();
    } catch (const exception& e) {
        cout << e.what() << '\n';
    }
}

static_assert(popcount(0xf0u) == 4 && bit_cast<uint32_t>(1.0f) == 0x3f800000 && endian::native == endian::little);

int main() {
    exercise<5>();
    exercise<64>();
    exercise<150>();
    bitset<8> byte("1010");
    istringstream("  1100x") >> byte;
    cout << byte.to_ulong() << ' ' << byte.to_string('.', '#') << ' ' << byte.test(2) << ' ' << sizeof byte << '\n';
    attempt([&] { byte.set(8); });
    attempt([] { bitset<4>("12"); });
    attempt([] { bitset<70>().set().to_ullong(); });

    for (uint16_t x : {0, 1, 12, 0x7f00, 0x8001}) {
        cout << popcount(x) << ' ' << countl_zero(x) << ' ' << countr_zero(x) << ' ' << countl_one(x) << ' ' << countr_one(x) << ' ' << bit_width(x) << ' ';
        cout << has_single_bit(x) << ' ' << bit_floor(x) << ' ' << bit_ceil(uint32_t(x)) << ' ' << rotl(x, 20) << ' ' << rotr(x, 3) << ' ' << rotl(x, -1) << '\n';
    }
    cout.precision(17);
    cout << numbers::pi << ' ' << numbers::e_v<float> << ' ' << numbers::sqrt2_v<long double> << ' ' << numbers::phi << ' ' << numbers::egamma << '\n';
}
