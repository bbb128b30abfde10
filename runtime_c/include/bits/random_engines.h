// Random number engines [rand.eng], their adaptors [rand.adapt], seed_seq and random_device.
#pragma once
#include <cstdint>
#include <string>
#include <vector>

namespace std {

template <class S> concept __seed_sequence = requires(S& seeds, uint32_t* words) { seeds.generate(words, words); };

constexpr unsigned long long __low_bits(size_t n) { return n < 64 ? (1ull << n) - 1 : ~0ull; }

// Fills `state` with Count numbers of Bits bits each from a seed sequence.
template <size_t Count, size_t Bits, class UInt, class Seeds> void __seed_state(UInt* state, Seeds& seeds) {
    constexpr size_t each = (Bits + 31) / 32;
    uint32_t words[Count * each];
    seeds.generate(words + 0, words + Count * each);
    for (size_t i = 0; i < Count; i++) {
        unsigned long long high = each > 1 ? words[i * each + each - 1] : 0;
        state[i] = UInt((high << 32 | words[i * each]) & __low_bits(Bits));
    }
}

// Sets a stream to plain decimal while the state of an engine passes through it.
template <class Stream> struct __plain_format {
    Stream& stream;
    int flags;
    explicit __plain_format(Stream& s) : stream(s), flags(s.flags(Stream::dec | Stream::skipws | Stream::left)) {}
    ~__plain_format() { stream.flags(flags); }
};

template <class UInt, UInt A, UInt C, UInt M> class linear_congruential_engine {
    UInt state_;

    static constexpr unsigned long long __reduce(unsigned long long x) {
        if constexpr (M == 0) return UInt(x);
        else return x % M;
    }
    static constexpr unsigned long long __add(unsigned long long x, unsigned long long y) { return x >= M - y ? x - (M - y) : x + y; }

public:
    using result_type = UInt;
    static constexpr UInt multiplier = A, increment = C, modulus = M, default_seed = 1;
    static constexpr UInt min() { return C == 0 ? 1 : 0; }
    static constexpr UInt max() { return UInt(M - 1); }

    linear_congruential_engine() { seed(); }
    explicit linear_congruential_engine(UInt value) { seed(value); }
    template <__seed_sequence Seeds> explicit linear_congruential_engine(Seeds& seeds) { seed(seeds); }
    void seed(UInt value = default_seed) { state_ = __reduce(C) == 0 && __reduce(value) == 0 ? 1 : UInt(__reduce(value)); }
    template <__seed_sequence Seeds> void seed(Seeds& seeds) {
        constexpr bool wide = M == 0 ? sizeof(UInt) > 4 : M / 2 > 0xffffffffull;
        uint32_t words[5] = {};
        seeds.generate(words + 0, words + 4 + wide);
        seed(UInt(__reduce((unsigned long long)words[4] << 32 | words[3])));
    }

    UInt operator()() {
        if constexpr ((M & (M - 1)) == 0 || A == 0 || M - 1 <= (~0ull - C) / (A + (A == 0))) {
            return state_ = UInt(__reduce((unsigned long long)A * state_ + C));
        } else {
            // The product does not fit in 64 bits, so it is built by doubling.
            unsigned long long sum = C, term = state_;
            for (UInt factor = A; factor; factor /= 2, term = __add(term, term))
                if (factor % 2) sum = __add(sum, term);
            return state_ = UInt(sum);
        }
    }
    void discard(unsigned long long n) {
        while (n--) (*this)();
    }

    bool operator==(const linear_congruential_engine&) const = default;
    template <class Char> friend basic_ostream<Char>& operator<<(basic_ostream<Char>& out, const linear_congruential_engine& e) {
        __plain_format<basic_ostream<Char>> plain(out);
        return out << e.state_;
    }
    template <class Char> friend basic_istream<Char>& operator>>(basic_istream<Char>& in, linear_congruential_engine& e) {
        __plain_format<basic_istream<Char>> plain(in);
        return in >> e.state_;
    }
};

template <class UInt, size_t W, size_t N, size_t M, size_t R, UInt A, size_t U, UInt D, size_t S, UInt B, size_t T, UInt C, size_t L, UInt F>
class mersenne_twister_engine {
    UInt state_[N];
    size_t next_;

    void __mix(size_t i, size_t next, size_t far) {
        constexpr UInt lower = UInt(__low_bits(R));
        UInt joined = (state_[i] & ~lower) | (state_[next] & lower);
        state_[i] = state_[far] ^ joined >> 1 ^ (UInt(0 - (joined & 1)) & A);
    }
    void __twist() {
        for (size_t i = 0; i < N - M; i++) __mix(i, i + 1, i + M);
        for (size_t i = N - M; i < N - 1; i++) __mix(i, i + 1, i + M - N);
        __mix(N - 1, 0, M - 1);
        next_ = 0;
    }

public:
    using result_type = UInt;
    static constexpr size_t word_size = W, state_size = N, shift_size = M, mask_bits = R;
    static constexpr size_t tempering_u = U, tempering_s = S, tempering_t = T, tempering_l = L;
    static constexpr UInt xor_mask = A, tempering_d = D, tempering_b = B, tempering_c = C, initialization_multiplier = F, default_seed = 5489;
    static constexpr UInt min() { return 0; }
    static constexpr UInt max() { return UInt(__low_bits(W)); }

    mersenne_twister_engine() { seed(); }
    explicit mersenne_twister_engine(UInt value) { seed(value); }
    template <__seed_sequence Seeds> explicit mersenne_twister_engine(Seeds& seeds) { seed(seeds); }
    void seed(UInt value = default_seed) {
        state_[0] = value & max();
        for (size_t i = 1; i < N; i++) state_[i] = UInt(F * (state_[i - 1] ^ state_[i - 1] >> (W - 2)) + i) & max();
        next_ = N;
    }
    template <__seed_sequence Seeds> void seed(Seeds& seeds) {
        std::__seed_state<N, W>(state_, seeds);
        UInt any = state_[0] & ~UInt(__low_bits(R));
        for (size_t i = 1; i < N; i++) any |= state_[i];
        if (!any) state_[0] = UInt(1) << (W - 1);
        next_ = N;
    }

    UInt operator()() {
        if (next_ >= N) __twist();
        UInt x = state_[next_++];
        x ^= x >> U & D;
        x ^= x << S & B;
        x ^= x << T & C;
        return x ^ x >> L;
    }
    void discard(unsigned long long n) {
        while (n--) (*this)();
    }

    bool operator==(const mersenne_twister_engine&) const = default;
    template <class Char> friend basic_ostream<Char>& operator<<(basic_ostream<Char>& out, const mersenne_twister_engine& e) {
        __plain_format<basic_ostream<Char>> plain(out);
        for (UInt word : e.state_) out << word << ' ';
        return out << e.next_;
    }
    template <class Char> friend basic_istream<Char>& operator>>(basic_istream<Char>& in, mersenne_twister_engine& e) {
        __plain_format<basic_istream<Char>> plain(in);
        for (UInt& word : e.state_) in >> word;
        return in >> e.next_;
    }
};

template <class UInt, size_t W, size_t S, size_t R> class subtract_with_carry_engine {
    UInt state_[R];
    UInt carry_;
    size_t next_;

    // The default source of the first state [rand.eng.sub].
    struct __seeder {
        linear_congruential_engine<unsigned long long, 40014, 0, 2147483563> source;
        void generate(uint32_t* first, uint32_t* last) {
            while (first != last) *first++ = uint32_t(source());
        }
    };

public:
    using result_type = UInt;
    static constexpr size_t word_size = W, short_lag = S, long_lag = R;
    static constexpr UInt default_seed = 19780503;
    static constexpr UInt min() { return 0; }
    static constexpr UInt max() { return UInt(__low_bits(W)); }

    subtract_with_carry_engine() { seed(); }
    explicit subtract_with_carry_engine(UInt value) { seed(value); }
    template <__seed_sequence Seeds> explicit subtract_with_carry_engine(Seeds& seeds) { seed(seeds); }
    void seed(UInt value = default_seed) {
        __seeder seeds;
        seeds.source.seed(value ? value : default_seed);
        seed(seeds);
    }
    template <__seed_sequence Seeds> void seed(Seeds& seeds) {
        std::__seed_state<R, W>(state_, seeds);
        carry_ = state_[R - 1] == 0;
        next_ = 0;
    }

    UInt operator()() {
        UInt recent = state_[(next_ + R - S) % R], old = state_[next_];
        UInt x = (recent - old - carry_) & max();
        carry_ = recent < old || recent - old < carry_;
        state_[next_] = x;
        next_ = (next_ + 1) % R;
        return x;
    }
    void discard(unsigned long long n) {
        while (n--) (*this)();
    }
    bool operator==(const subtract_with_carry_engine&) const = default;
};

// What the adaptors share: the engine beneath, and the ways to seed it.
template <class Self, class Engine> class __engine_adaptor {
protected:
    Engine engine_;

public:
    __engine_adaptor() = default;
    explicit __engine_adaptor(const Engine& engine) : engine_(engine) {}
    explicit __engine_adaptor(typename Engine::result_type value) : engine_(value) {}
    template <__seed_sequence Seeds> explicit __engine_adaptor(Seeds& seeds) : engine_(seeds) {}
    template <class... Seed> void seed(Seed&&... value) { static_cast<Self&>(*this) = Self(Engine(value...)); }

    void discard(unsigned long long n) {
        while (n--) static_cast<Self&>(*this)();
    }
    const Engine& base() const noexcept { return engine_; }
    bool operator==(const __engine_adaptor&) const = default;
};

template <class Engine, size_t P, size_t R> class discard_block_engine : public __engine_adaptor<discard_block_engine<Engine, P, R>, Engine> {
    size_t used_ = 0;

public:
    using __engine_adaptor<discard_block_engine, Engine>::__engine_adaptor;
    using result_type = typename Engine::result_type;
    static constexpr size_t block_size = P, used_block = R;
    static constexpr result_type min() { return Engine::min(); }
    static constexpr result_type max() { return Engine::max(); }

    result_type operator()() {
        if (used_ == R) {
            this->engine_.discard(P - R);
            used_ = 0;
        }
        used_++;
        return this->engine_();
    }
    bool operator==(const discard_block_engine&) const = default;
};

template <class Engine, size_t K> class shuffle_order_engine : public __engine_adaptor<shuffle_order_engine<Engine, K>, Engine> {
    typename Engine::result_type table_[K], last_ = __fill_table();

    typename Engine::result_type __fill_table() {
        for (size_t i = 0; i < K; i++) table_[i] = this->engine_();
        return this->engine_();
    }

public:
    using __engine_adaptor<shuffle_order_engine, Engine>::__engine_adaptor;
    using result_type = typename Engine::result_type;
    static constexpr size_t table_size = K;
    static constexpr result_type min() { return Engine::min(); }
    static constexpr result_type max() { return Engine::max(); }

    result_type operator()() {
        size_t i = size_t(K * ((last_ - min()) / (max() - min() + 1.0L)));
        last_ = table_[i];
        table_[i] = this->engine_();
        return last_;
    }
    bool operator==(const shuffle_order_engine&) const = default;
};

template <class Engine, size_t W, class UInt> class independent_bits_engine : public __engine_adaptor<independent_bits_engine<Engine, W, UInt>, Engine> {
    static constexpr unsigned long long __span = Engine::max() - Engine::min(); // one less than the count of values

    // How many of the engine's values are left over when each run of 2^bits is taken.
    static constexpr unsigned long long __excess(size_t bits) { return (__span + 1) & __low_bits(bits); }
    // How many draws make one result [rand.adapt.ibits].
    static constexpr size_t __draws() {
        size_t bits = 1;
        while (bits < 64 && __low_bits(bits + 1) <= __span) bits++;
        size_t n = (W + bits - 1) / bits;
        return __excess(W / n) > (__span - __excess(W / n) + 1) / n ? n + 1 : n;
    }

public:
    using __engine_adaptor<independent_bits_engine, Engine>::__engine_adaptor;
    using result_type = UInt;
    static constexpr UInt min() { return 0; }
    static constexpr UInt max() { return UInt(__low_bits(W)); }

    UInt operator()() {
        constexpr size_t n = __draws();
        unsigned long long result = 0, draw;
        for (size_t i = 0; i < n; i++) {
            size_t bits = W / n + (i >= n - W % n);
            do draw = this->engine_() - Engine::min();
            while (draw > __span - __excess(bits));
            result = (bits < 64 ? result << bits : 0) + (draw & __low_bits(bits));
        }
        return UInt(result);
    }
};

// [rand.predef]
using minstd_rand0 = linear_congruential_engine<uint_fast32_t, 16807, 0, 2147483647>;
using minstd_rand = linear_congruential_engine<uint_fast32_t, 48271, 0, 2147483647>;
using mt19937 = mersenne_twister_engine<uint_fast32_t, 32, 624, 397, 31, 0x9908b0df, 11, 0xffffffff, 7, 0x9d2c5680, 15, 0xefc60000, 18, 1812433253>;
using mt19937_64 = mersenne_twister_engine<uint_fast64_t, 64, 312, 156, 31, 0xb5026f5aa96619e9, 29, 0x5555555555555555, 17, 0x71d67fffeda60000, 37,
                                           0xfff7eee000000000, 43, 6364136223846793005>;
using ranlux24_base = subtract_with_carry_engine<uint_fast32_t, 24, 10, 24>;
using ranlux48_base = subtract_with_carry_engine<uint_fast64_t, 48, 5, 12>;
using ranlux24 = discard_block_engine<ranlux24_base, 223, 23>;
using ranlux48 = discard_block_engine<ranlux48_base, 389, 11>;
using knuth_b = shuffle_order_engine<minstd_rand0, 256>;
using default_random_engine = minstd_rand0;

// [rand.util.seedseq]
class seed_seq {
    vector<uint32_t> seeds_;

public:
    using result_type = uint32_t;

    seed_seq() noexcept {}
    template <class T> seed_seq(initializer_list<T> list) : seed_seq(list.begin(), list.end()) {}
    template <class It> seed_seq(It first, It last) {
        for (; first != last; ++first) seeds_.push_back(uint32_t(*first));
    }
    seed_seq(const seed_seq&) = delete;
    seed_seq& operator=(const seed_seq&) = delete;

    size_t size() const noexcept { return seeds_.size(); }
    template <class Out> void param(Out to) const { std::copy(seeds_.begin(), seeds_.end(), to); }
    template <class It> void generate(It out, It last) {
        size_t n = last - out, s = size();
        if (n == 0) return;
        size_t gap = n >= 623 ? 11 : n >= 68 ? 7 : n >= 39 ? 5 : n >= 7 ? 3 : (n - 1) / 2;
        size_t p = (n - gap) / 2, q = p + gap, rounds = s + 1 > n ? s + 1 : n;
        for (size_t k = 0; k < n; k++) out[k] = 0x8b8b8b8b;
        for (size_t k = 0; k < rounds; k++) {
            uint32_t x = uint32_t(out[k % n] ^ out[(k + p) % n] ^ out[(k + n - 1) % n]);
            uint32_t first = 1664525 * (x ^ x >> 27), second = uint32_t(first + (k == 0 ? s : k <= s ? k % n + seeds_[k - 1] : k % n));
            out[(k + p) % n] = uint32_t(out[(k + p) % n] + first);
            out[(k + q) % n] = uint32_t(out[(k + q) % n] + second);
            out[k % n] = second;
        }
        for (size_t k = rounds; k < rounds + n; k++) {
            uint32_t x = uint32_t(out[k % n] + out[(k + p) % n] + out[(k + n - 1) % n]);
            uint32_t first = 1566083941 * (x ^ x >> 27), second = uint32_t(first - k % n);
            out[(k + p) % n] ^= first;
            out[(k + q) % n] ^= second;
            out[k % n] = second;
        }
    }
};

// Reads /dev/urandom [rand.device]. Where there is none, the constructor throws.
class random_device {
    FILE* source_ = fopen("/dev/urandom", "rb");

public:
    using result_type = unsigned;
    static constexpr unsigned min() { return 0; }
    static constexpr unsigned max() { return ~0u; }

    random_device() {
        if (!source_) __throw_runtime_error("random_device: no source of randomness");
    }
    explicit random_device(const string&) : random_device() {}
    random_device(const random_device&) = delete;
    random_device& operator=(const random_device&) = delete;
    ~random_device() { fclose(source_); }

    unsigned operator()() {
        unsigned value;
        if (fread(&value, sizeof value, 1, source_) != 1) __throw_runtime_error("random_device could not be read");
        return value;
    }
    double entropy() const noexcept { return 32; }
};

} // namespace std
