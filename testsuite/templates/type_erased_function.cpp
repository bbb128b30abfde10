// Checks a function wrapper built on a virtual interface, holding lambdas, functors, functions and members.
#include <cstdio>
#include <type_traits>
#include <utility>

template <class> class Function;
template <class R, class... A>
class Function<R(A...)> {
    struct Interface {
        virtual R call(A...) = 0;
        virtual Interface *clone() const = 0;
        virtual ~Interface() = default;
    };
    template <class F> struct Model final : Interface {
        F f;
        explicit Model(F g) : f(std::move(g)) {}
        R call(A... a) override { return static_cast<R>(f(std::forward<A>(a)...)); }
        Model *clone() const override { return new Model(*this); }
    };
    Interface *target = nullptr;
public:
    Function() = default;
    template <class F> requires(!std::is_same_v<F, Function>)
    Function(F f) : target(new Model<F>(std::move(f))) {}
    Function(const Function &o) : target(o.target ? o.target->clone() : nullptr) {}
    Function &operator=(Function o) { std::swap(target, o.target); return *this; }
    ~Function() { delete target; }
    R operator()(A... a) const { return target->call(std::forward<A>(a)...); }
};

template <class C, class R, class... A>
Function<R(A...)> bind(R (C::*method)(A...), C &object) {
    return [method, &object](A... a) { return (object.*method)(a...); };
}

static long twice(long n) { return 2 * n; }
struct Total { int sum = 0; int add(int n) { return sum += n; } };

int main() {
    Total total;
    Function<int(int)> steps[] = {twice, bind(&Total::add, total), [n = 0](int k) mutable { return k + ++n; }};
    for (auto &step : steps) std::printf("%d ", step(10));
    auto copy = steps[2];
    copy(0);
    std::printf("%d %d %d\n", copy(0), steps[2](0), total.sum);
    Function<long(int)> factorial;
    factorial = [&](int n) { return n ? n * factorial(n - 1) : 1; };
    Function<void(int &)> bump = [](int &n) { return ++n; };
    bump(total.sum);
    std::printf("%ld\n", factorial(total.sum));
}
