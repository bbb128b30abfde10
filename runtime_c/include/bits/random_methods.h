// The sampling methods behind the distributions of <random>.
#pragma once
#include <cmath>
#include <limits>

namespace std {

// The whole bits in a draw from 0 to span.
constexpr size_t __whole_bits(unsigned long long span) {
    size_t bits = 1;
    while (bits < 64 && span >= ~0ull >> (63 - bits)) bits++;
    return bits;
}

// [rand.util.canonical]
template <class Real, size_t Bits, class G> Real generate_canonical(G& g) {
    constexpr size_t wanted = Bits < numeric_limits<Real>::digits ? Bits : numeric_limits<Real>::digits;
    constexpr unsigned long long span = G::max() - G::min();
    constexpr size_t each = std::__whole_bits(span);
    constexpr Real radix = Real(span + 1.0L);
    Real sum = 0, scale = 1;
    size_t have = 0;
    do {
        sum += Real(g() - G::min()) * scale;
        if constexpr (radix == span + 1.0L) scale *= radix;
        else scale = Real(scale * (span + 1.0L));
    } while ((have += each) < wanted);
    return sum < scale ? sum / scale : 1 - numeric_limits<Real>::epsilon() / 2;
}

template <class Real, class G> Real __unit(G& g) { return std::generate_canonical<Real, numeric_limits<Real>::digits>(g); }
template <class Real, class G> Real __exponential(G& g) { return -std::log(1 - std::__unit<Real>(g)); }

// Standard normal variates by Marsaglia's polar method, which makes them in pairs.
template <class Real> struct __gauss {
    Real kept = 0;
    bool ready = false;

    bool operator==(const __gauss& other) const { return ready == other.ready && (!ready || kept == other.kept); }
    template <class G> Real operator()(G& g) {
        ready = !ready;
        if (!ready) return kept;
        Real x, y, square;
        do {
            x = 2 * std::__unit<Real>(g) - 1;
            y = 2 * std::__unit<Real>(g) - 1;
            square = x * x + y * y;
        } while (square > 1 || square == 0);
        Real stretch = std::sqrt(-2 * std::log(square) / square);
        kept = x * stretch;
        return y * stretch;
    }
};

// Marsaglia and Tsang's method. A shape below 1 is drawn as shape + 1 and then scaled down.
template <class Real, class G> Real __gamma(G& g, __gauss<Real>& normal, Real shape, Real scale) {
    Real d = (shape < 1 ? shape + 1 : shape) - Real(1) / 3, c = 1 / std::sqrt(9 * d);
    for (;;) {
        Real n = normal(g), v = 1 + c * n;
        if (v <= 0) continue;
        v = v * v * v;
        Real u = std::__unit<Real>(g);
        if (u > 1 - 0.0331 * n * n * n * n && std::log(u) > 0.5 * n * n + d * (1.0 - v + std::log(v))) continue;
        if (shape >= 1) return d * v * scale;
        do u = std::__unit<Real>(g);
        while (u == 0);
        return std::pow(u, 1 / shape) * d * v * scale;
    }
}

// A small mean multiplies uniform variates. A large one takes Devroye's rejection method, whose envelope around the
// mode is two half normals, three single points and an exponential tail.
template <class G> double __poisson(G& g, __gauss<double>& normal, double mean) {
    if (mean < 12) {
        double count = 0, limit = std::exp(-mean);
        for (double product = std::__unit<double>(g); product > limit; product *= std::__unit<double>(g)) count++;
        return count;
    }
    const double quarter_pi = 0.7853981633974483, mode = std::floor(mean);
    const double reach = std::round(std::fmax(6.0, std::fmin(mode, std::sqrt(2 * mode * std::log(32 * mode / quarter_pi)))));
    const double spread = 2 * mode + reach;
    const double left = std::sqrt(mode) * 1.2533141373155003, right = left + std::sqrt(quarter_pi * spread) * std::exp(1 / spread);
    const double points = right + 2 + std::exp(1.0 / 78), total = points + 2 * spread * std::exp(-reach / spread * (1 + reach / 2)) / reach;
    for (;;) {
        double u = total * std::__unit<double>(g), slack = std::__exponential<double>(g), offset, bound = 0;
        if (u <= left) {
            double n = normal(g);
            offset = std::floor(-std::fabs(n) * std::sqrt(mode) - 1);
            bound = -n * n / 2;
            if (offset < -mode) continue;
        } else if (u <= right) {
            double y = 1 + std::fabs(normal(g)) * std::sqrt(spread / 2);
            offset = std::ceil(y);
            bound = y * (2 - y) / spread;
            if (offset > reach) continue;
        } else if (u <= points) {
            offset = u <= right + 1 ? -1 : u <= right + 2 ? 0 : 1;
            if (offset == 1) bound = 1.0 / 78;
        } else {
            double y = reach + std::__exponential<double>(g) * 2 * spread / reach;
            offset = std::ceil(y);
            bound = -reach / spread * (1 + y / 2);
        }
        if (bound - slack - offset * std::log(mean) <= std::lgamma(mode + 1) - std::lgamma(mode + offset + 1)) return mode + offset;
    }
}

// A binomial variate with an integer mean, by Devroye's rejection method: a half normal and a tail on each side.
template <class G> double __binomial_around(G& g, __gauss<double>& normal, double trials, double mean) {
    const double quarter_pi = 0.7853981633974483, root_half_pi = 1.2533141373155003, p = mean / trials, q = 1 - p;
    const double up = std::round(std::fmax(1.0, std::sqrt(mean * q * std::log(32 * mean / (81 * quarter_pi * q)))));
    const double down = std::round(std::fmax(1.0, std::sqrt(mean * q * std::log(32 * trials * q / (quarter_pi * p)))));
    const double up_width = std::sqrt(mean * q) * (1 + up / (4 * mean)), up_spread = 2 * up_width * up_width;
    const double down_width = std::sqrt(mean * q) * (1 + down / (4 * trials * q)), down_spread = 2 * down_width * down_width;
    const double upper = std::exp(2 * up / mean) * up_width * root_half_pi, lower = upper + down_width * root_half_pi;
    const double upper_tail = lower + std::exp(up / (trials * q)) * up_spread / up * std::exp(-up * up / up_spread);
    const double total = upper_tail + down_spread / down * std::exp(-down * down / down_spread);
    for (;;) {
        double u = total * std::__unit<double>(g), y, bound;
        if (u <= lower) {
            double n = normal(g);
            y = std::fabs(n) * (u <= upper ? up_width : -down_width);
            if (y >= up || y <= -down) continue;
            bound = -n * n / 2 + (u <= upper ? 2 * up / mean : 0);
        } else if (u <= upper_tail) {
            y = up + up_spread * std::__exponential<double>(g) / up;
            bound = up * (1 / (trials - mean) - y / up_spread);
        } else {
            y = -down - down_spread * std::__exponential<double>(g) / down;
            bound = down * y / down_spread;
        }
        bound -= std::__exponential<double>(g);
        double x = mean + std::floor(y);
        if (x < 0 || x > trials) continue;
        double odds = std::lgamma(mean + 1) + std::lgamma(trials - mean + 1) - std::lgamma(x + 1) - std::lgamma(trials - x + 1);
        if (bound <= odds + (x - mean) * std::log(p / q)) return x;
    }
}

// For p up to a half. The successes that the method above leaves are counted by waiting times.
template <class G> long long __binomial(G& g, __gauss<double>& normal, long long trials, double p) {
    long long successes = 0;
    if (trials * p >= 8) {
        double mean = std::floor(trials * p);
        successes = (long long)std::__binomial_around(g, normal, double(trials), mean);
        p = (p - mean / trials) / (1 - mean / trials);
    }
    double limit = -std::log(1 - p), waited = 0;
    while (successes < trials && (waited += std::__exponential<double>(g) / (trials - successes)) <= limit) successes++;
    return successes;
}

} // namespace std
