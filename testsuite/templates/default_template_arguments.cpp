// Checks defaults that depend on earlier parameters, accumulate over declarations, and name one instantiation.
#include <cstdio>
#include <type_traits>

template <class T> struct Hash { unsigned operator()(T x) const { return unsigned(x) * 7; } };
struct Identity { unsigned operator()(int x) const { return x; } };

template <class K, class V, class H, int Buckets = 64 / sizeof(K)> class Table;
template <class K, class V = K, class H = Hash<K>, int Buckets> class Table;

template <class Key, class Value, class Hasher, int N>
class Table {
    Value slots[N] = {};
public:
    static inline int made = 0;
    static constexpr int buckets = N;
    Table() { made++; }
    int slot(Key k) const { return Hasher()(k) % N; }
    Value &operator[](Key k) { return slots[slot(k)]; }
    template <class R = Value, R Start = R()> R total() const {
        R sum = Start;
        for (const Value &v : slots) sum += v;
        return sum;
    }
};

template <class T = int, T Value = 5> struct Constant { static constexpr T value = Value; };
template <class R = void, class T> auto widen(T x) { return std::conditional_t<std::is_void_v<R>, T, R>(x); }

int main() {
    Table<int> plain;
    Table<int, int, Hash<int>, 16> spelled;
    Table<char, long, Identity> bytes;
    plain[3] = 30;
    plain[4] = 40;
    spelled = plain;
    bytes['a'] = 1;
    std::printf("%d %d %d %d\n", plain.made, bytes.made, plain.buckets, bytes.buckets);
    std::printf("%d %d %d %ld\n", plain.slot(3), bytes.slot('a'), spelled.total(), spelled.total<long, 1000>());
    std::printf("%d %c\n", Constant<>::value, Constant<char, 'x'>::value);
    std::printf("%zu %zu\n", sizeof widen('a'), sizeof widen<double>('a'));
}
