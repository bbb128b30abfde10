// Random number distributions [rand.dist]. Each draws from its generator just as g++'s library does.
#pragma once
#include <bits/random_methods.h>
#include <bits/uniform_int.h>
#include <vector>

namespace std {

// A distribution is its own param_type. One that keeps a normal variate for its next call has it in __spare.
template <class Self, class Result> struct __distribution {
    using result_type = Result;
    using param_type = Self;
    using distribution_type = Self;

    Self param() const {
        Self copy = static_cast<const Self&>(*this);
        copy.reset();
        return copy;
    }
    void param(Self other) {
        Self& self = static_cast<Self&>(*this);
        if constexpr (requires { self.__spare; }) other.__spare = self.__spare;
        self = other;
    }
    void reset() {
        Self& self = static_cast<Self&>(*this);
        if constexpr (requires { self.__spare; }) self.__spare = {};
    }
    template <class G> Result operator()(G& g, Self other) {
        Self& self = static_cast<Self&>(*this);
        if constexpr (requires { self.__spare; }) other.__spare = self.__spare;
        Result result = other(g);
        if constexpr (requires { self.__spare; }) self.__spare = other.__spare;
        return result;
    }
    bool operator==(const __distribution&) const = default;
};

template <class Int = int> class uniform_int_distribution : public __distribution<uniform_int_distribution<Int>, Int> {
    Int a_;
    Int b_;

public:
    uniform_int_distribution() : uniform_int_distribution(0) {}
    explicit uniform_int_distribution(Int a, Int b = numeric_limits<Int>::max()) : a_(a), b_(b) {}
    Int a() const { return a_; }
    Int b() const { return b_; }
    Int min() const { return a_; }
    Int max() const { return b_; }
    bool operator==(const uniform_int_distribution&) const = default;
    using __distribution<uniform_int_distribution, Int>::operator();
    template <class G> Int operator()(G& g) { return Int(std::__uniform_int(g, (unsigned long long)b_ - a_) + a_); }
};

template <class Real = double> class uniform_real_distribution : public __distribution<uniform_real_distribution<Real>, Real> {
    Real a_;
    Real b_;

public:
    uniform_real_distribution() : uniform_real_distribution(0) {}
    explicit uniform_real_distribution(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }
    Real min() const { return a_; }
    Real max() const { return b_; }
    bool operator==(const uniform_real_distribution&) const = default;
    using __distribution<uniform_real_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return std::__unit<Real>(g) * (b_ - a_) + a_; }
};

class bernoulli_distribution : public __distribution<bernoulli_distribution, bool> {
    double p_;

public:
    bernoulli_distribution() : bernoulli_distribution(0.5) {}
    explicit bernoulli_distribution(double p) : p_(p) {}
    double p() const { return p_; }
    bool min() const { return false; }
    bool max() const { return true; }
    bool operator==(const bernoulli_distribution&) const = default;
    using __distribution<bernoulli_distribution, bool>::operator();
    template <class G> bool operator()(G& g) { return std::__unit<double>(g) < p_; }
};

template <class Int = int> class binomial_distribution : public __distribution<binomial_distribution<Int>, Int> {
    Int t_;
    double p_;

public:
    __gauss<double> __spare;

    binomial_distribution() : binomial_distribution(1) {}
    explicit binomial_distribution(Int t, double p = 0.5) : t_(t), p_(p) {}
    Int t() const { return t_; }
    double p() const { return p_; }
    Int min() const { return 0; }
    Int max() const { return t_; }
    bool operator==(const binomial_distribution&) const = default;
    using __distribution<binomial_distribution, Int>::operator();
    template <class G> Int operator()(G& g) { return Int(p_ <= 0.5 ? std::__binomial(g, __spare, t_, p_) : t_ - std::__binomial(g, __spare, t_, 1 - p_)); }
};

template <class Int = int> class geometric_distribution : public __distribution<geometric_distribution<Int>, Int> {
    double p_;

public:
    geometric_distribution() : geometric_distribution(0.5) {}
    explicit geometric_distribution(double p) : p_(p) {}
    double p() const { return p_; }
    Int min() const { return 0; }
    Int max() const { return numeric_limits<Int>::max(); }
    bool operator==(const geometric_distribution&) const = default;
    using __distribution<geometric_distribution, Int>::operator();
    template <class G> Int operator()(G& g) {
        double x;
        do x = std::floor(std::log(1 - std::__unit<double>(g)) / std::log(1 - p_));
        while (x > double(max()));
        return Int(x);
    }
};

template <class Int = int> class negative_binomial_distribution : public __distribution<negative_binomial_distribution<Int>, Int> {
    Int k_;
    double p_;

public:
    __gauss<double> __spare;

    negative_binomial_distribution() : negative_binomial_distribution(1) {}
    explicit negative_binomial_distribution(Int k, double p = 0.5) : k_(k), p_(p) {}
    Int k() const { return k_; }
    double p() const { return p_; }
    Int min() const { return 0; }
    Int max() const { return numeric_limits<Int>::max(); }
    bool operator==(const negative_binomial_distribution&) const = default;
    using __distribution<negative_binomial_distribution, Int>::operator();
    template <class G> Int operator()(G& g) {
        __gauss<double> fresh;
        return Int(std::__poisson(g, fresh, std::__gamma(g, __spare, double(k_), (1 - p_) / p_)));
    }
};

template <class Int = int> class poisson_distribution : public __distribution<poisson_distribution<Int>, Int> {
    double mean_;

public:
    __gauss<double> __spare;

    poisson_distribution() : poisson_distribution(1) {}
    explicit poisson_distribution(double mean) : mean_(mean) {}
    double mean() const { return mean_; }
    Int min() const { return 0; }
    Int max() const { return numeric_limits<Int>::max(); }
    bool operator==(const poisson_distribution&) const = default;
    using __distribution<poisson_distribution, Int>::operator();
    template <class G> Int operator()(G& g) { return Int(std::__poisson(g, __spare, mean_)); }
};

template <class Real = double> class exponential_distribution : public __distribution<exponential_distribution<Real>, Real> {
    Real lambda_;

public:
    exponential_distribution() : exponential_distribution(1) {}
    explicit exponential_distribution(Real lambda) : lambda_(lambda) {}
    Real lambda() const { return lambda_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const exponential_distribution&) const = default;
    using __distribution<exponential_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return std::__exponential<Real>(g) / lambda_; }
};

template <class Real = double> class gamma_distribution : public __distribution<gamma_distribution<Real>, Real> {
    Real alpha_;
    Real beta_;

public:
    __gauss<Real> __spare;

    gamma_distribution() : gamma_distribution(1) {}
    explicit gamma_distribution(Real alpha, Real beta = 1) : alpha_(alpha), beta_(beta) {}
    Real alpha() const { return alpha_; }
    Real beta() const { return beta_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const gamma_distribution&) const = default;
    using __distribution<gamma_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return std::__gamma(g, __spare, alpha_, beta_); }
};

template <class Real = double> class weibull_distribution : public __distribution<weibull_distribution<Real>, Real> {
    Real a_;
    Real b_;

public:
    weibull_distribution() : weibull_distribution(1) {}
    explicit weibull_distribution(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const weibull_distribution&) const = default;
    using __distribution<weibull_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return b_ * std::pow(std::__exponential<Real>(g), 1 / a_); }
};

template <class Real = double> class extreme_value_distribution : public __distribution<extreme_value_distribution<Real>, Real> {
    Real a_;
    Real b_;

public:
    extreme_value_distribution() : extreme_value_distribution(0) {}
    explicit extreme_value_distribution(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }
    Real min() const { return numeric_limits<Real>::lowest(); }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const extreme_value_distribution&) const = default;
    using __distribution<extreme_value_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return a_ - b_ * std::log(std::__exponential<Real>(g)); }
};

template <class Real = double> class normal_distribution : public __distribution<normal_distribution<Real>, Real> {
    Real mean_;
    Real stddev_;

public:
    __gauss<Real> __spare;

    normal_distribution() : normal_distribution(0) {}
    explicit normal_distribution(Real mean, Real stddev = 1) : mean_(mean), stddev_(stddev) {}
    Real mean() const { return mean_; }
    Real stddev() const { return stddev_; }
    Real min() const { return numeric_limits<Real>::lowest(); }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const normal_distribution&) const = default;
    using __distribution<normal_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return __spare(g) * stddev_ + mean_; }
};

template <class Real = double> class lognormal_distribution : public __distribution<lognormal_distribution<Real>, Real> {
    Real m_;
    Real s_;

public:
    __gauss<Real> __spare;

    lognormal_distribution() : lognormal_distribution(0) {}
    explicit lognormal_distribution(Real m, Real s = 1) : m_(m), s_(s) {}
    Real m() const { return m_; }
    Real s() const { return s_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const lognormal_distribution&) const = default;
    using __distribution<lognormal_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return std::exp(s_ * __spare(g) + m_); }
};

template <class Real = double> class chi_squared_distribution : public __distribution<chi_squared_distribution<Real>, Real> {
    Real n_;

public:
    __gauss<Real> __spare;

    chi_squared_distribution() : chi_squared_distribution(1) {}
    explicit chi_squared_distribution(Real n) : n_(n) {}
    Real n() const { return n_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const chi_squared_distribution&) const = default;
    using __distribution<chi_squared_distribution, Real>::operator();
    template <class G> Real operator()(G& g) { return 2 * std::__gamma(g, __spare, n_ / 2, Real(1)); }
};

template <class Real = double> class cauchy_distribution : public __distribution<cauchy_distribution<Real>, Real> {
    Real a_;
    Real b_;

public:
    cauchy_distribution() : cauchy_distribution(0) {}
    explicit cauchy_distribution(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }
    Real min() const { return numeric_limits<Real>::lowest(); }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const cauchy_distribution&) const = default;
    using __distribution<cauchy_distribution, Real>::operator();
    template <class G> Real operator()(G& g) {
        Real u;
        do u = std::__unit<Real>(g);
        while (u == Real(0.5));
        return a_ + b_ * std::tan(Real(3.14159265358979323846264L) * u);
    }
};

template <class Real = double> class fisher_f_distribution : public __distribution<fisher_f_distribution<Real>, Real> {
    Real m_;
    Real n_;

public:
    pair<__gauss<Real>, __gauss<Real>> __spare;

    fisher_f_distribution() : fisher_f_distribution(1) {}
    explicit fisher_f_distribution(Real m, Real n = 1) : m_(m), n_(n) {}
    Real m() const { return m_; }
    Real n() const { return n_; }
    Real min() const { return 0; }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const fisher_f_distribution&) const = default;
    using __distribution<fisher_f_distribution, Real>::operator();
    template <class G> Real operator()(G& g) {
        Real above = std::__gamma(g, __spare.first, m_ / 2, Real(1)) * n_;
        return above / (std::__gamma(g, __spare.second, n_ / 2, Real(1)) * m_);
    }
};

template <class Real = double> class student_t_distribution : public __distribution<student_t_distribution<Real>, Real> {
    Real n_;

public:
    pair<__gauss<Real>, __gauss<Real>> __spare;

    student_t_distribution() : student_t_distribution(1) {}
    explicit student_t_distribution(Real n) : n_(n) {}
    Real n() const { return n_; }
    Real min() const { return numeric_limits<Real>::lowest(); }
    Real max() const { return numeric_limits<Real>::max(); }
    bool operator==(const student_t_distribution&) const = default;
    using __distribution<student_t_distribution, Real>::operator();
    template <class G> Real operator()(G& g) {
        Real normal = __spare.first(g);
        return normal * std::sqrt(n_ / std::__gamma(g, __spare.second, n_ / 2, Real(2)));
    }
};

template <class Int = int> class discrete_distribution : public __distribution<discrete_distribution<Int>, Int> {
    vector<double> shares_, sums_; // sums_ is empty if there is only one outcome

    void __normalize() {
        if (shares_.size() < 2) return shares_.assign(1, 1.0);
        double total = 0, sum = 0;
        for (double weight : shares_) total += weight;
        for (double& share : shares_) sums_.push_back(sum += share /= total);
        sums_.back() = 1;
    }

public:
    discrete_distribution() { __normalize(); }
    template <__iterator It> discrete_distribution(It first, It last) : shares_(first, last) { __normalize(); }
    discrete_distribution(initializer_list<double> weights) : shares_(weights) { __normalize(); }
    template <class F> discrete_distribution(size_t n, double low, double high, F weight) {
        for (size_t i = 0; i < n; i++) shares_.push_back(weight(low + i * ((high - low) / n) + (high - low) / n / 2));
        __normalize();
    }
    vector<double> probabilities() const { return shares_; }
    Int min() const { return 0; }
    Int max() const { return Int(shares_.size() - 1); }
    bool operator==(const discrete_distribution&) const = default;
    using __distribution<discrete_distribution, Int>::operator();
    template <class G> Int operator()(G& g) {
        return sums_.empty() ? 0 : Int(std::lower_bound(sums_.begin(), sums_.end(), std::__unit<double>(g)) - sums_.begin());
    }
};

} // namespace std
