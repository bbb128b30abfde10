// <limits>
#include <cstdio>
#include <limits>

template <class T> void show(const char* name) {
    using L = std::numeric_limits<T>;
    std::printf("%s: %d%d%d%d%d%d%d %d %d %d %d, %d %d %d %d\n", name, L::is_specialized, L::is_signed, L::is_integer, L::is_exact,
                L::is_modulo, L::is_iec559, L::has_infinity, L::radix, L::digits, L::digits10, L::max_digits10, L::min_exponent,
                L::min_exponent10, L::max_exponent, L::max_exponent10);
    const long double values[] = {(long double)L::min(),     (long double)L::max(),        (long double)L::lowest(),
                                  (long double)L::epsilon(), (long double)L::denorm_min(), (long double)L::infinity()};
    for (long double value : values) std::printf(" %La", value);
    std::printf("\n");
}

struct Other {};
static_assert(!std::numeric_limits<Other>::is_specialized && std::numeric_limits<const short>::max() == 32767);

int main() {
    show<bool>("bool");
    show<char>("char");
    show<char16_t>("char16_t");
    show<int>("int");
    show<unsigned>("unsigned");
    show<long long>("long long");
    show<unsigned long>("unsigned long");
    show<float>("float");
    show<double>("double");
    show<long double>("long double");
}
