// Checks that each distribution gives g++'s numbers from engines of three widths.
#include <iostream>
#include <random>
using namespace std;

template <class Distribution, class Engine> void draw(Distribution d, Engine engine) {
    cout << ' ' << d(engine);
    double sum = 0;
    for (int i = 0; i < 3000; i++) sum += d(engine);
    cout << ' ' << sum << ' ' << engine() % 1000;
}

template <class Distribution> void show(const char* name, Distribution d) {
    cout << name;
    draw(d, mt19937(1));
    draw(d, mt19937_64(2));
    draw(d, default_random_engine(3));
    cout << '\n';
}

int main() {
    cout.precision(10);
    show("die", uniform_int_distribution<>(1, 6));
    show("wide", uniform_int_distribution<long long>(-5000000000, 5000000000));
    show("real", uniform_real_distribution<>(-1, 1));
    show("float", uniform_real_distribution<float>());
    show("bernoulli", bernoulli_distribution(0.3));
    show("binomial", binomial_distribution<>(10, 0.7));
    show("binomial", binomial_distribution<>(101, 0.37));
    show("geometric", geometric_distribution<>(0.2));
    show("negative_binomial", negative_binomial_distribution<>(3, 0.4));
    show("poisson", poisson_distribution<>(4));
    show("poisson", poisson_distribution<>(40.5));
    show("exponential", exponential_distribution<>(2));
    show("gamma", gamma_distribution<>(2, 3));
    show("gamma", gamma_distribution<>(0.5));
    show("weibull", weibull_distribution<>(2, 3));
    show("extreme_value", extreme_value_distribution<>(1, 2));
    show("normal", normal_distribution<>(5, 2));
    show("lognormal", lognormal_distribution<>(0, 0.5));
    show("chi_squared", chi_squared_distribution<>(3));
    show("cauchy", cauchy_distribution<>());
    show("fisher_f", fisher_f_distribution<>(4, 6));
    show("student_t", student_t_distribution<>(5));
    show("discrete", discrete_distribution<>({1, 0, 3, 6}));

    mt19937 engine;
    uniform_int_distribution deduced(1, 100);
    normal_distribution<> normal;
    cout << deduced(engine, decltype(deduced)::param_type(5, 9)) << ' ' << deduced.max() << ' ' << normal(engine) << ' ';
    normal.param(normal_distribution<>::param_type(10, 1));
    cout << normal(engine) << ' ' << normal.param().mean() << ' ' << generate_canonical<double, 10>(engine) << '\n';
}
