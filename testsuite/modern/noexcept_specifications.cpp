// Checks implicit and conditional noexcept, and noexcept as part of a function's type.
#include <cstdio>
#include <type_traits>
#include <utility>

int risky() { return 1; }
int safe() noexcept { return 2; }

struct Throws { Throws() {} Throws(const Throws &) {} Throws &operator=(const Throws &) noexcept { return *this; } };
struct FromBase : virtual Throws {};
struct FromInitializer { int n = risky(); };
struct FromSafeInitializer { int n = safe(); };
struct FromDefaultArgument { FromDefaultArgument(int = risky()) noexcept {} };
struct Promises { Throws t; Promises() noexcept = default; };

template <class T> struct Wrapper {
    T value;
    void reset() noexcept(std::is_nothrow_default_constructible_v<T>) { value = T(); }
    void only_when_asked() noexcept(T::missing) {}
};
template <class F> auto call(F f) noexcept(noexcept(f())) -> decltype(f()) { return f(); }

const char *kind(int (*)()) { return "may throw"; }
const char *kind(int (*)() noexcept) { return "noexcept"; }
template <class R, bool N> bool deduced(R (*)() noexcept(N)) { return N; }

int main() {
    FromBase base;
    std::printf("%d %d %d\n", noexcept(FromBase()), noexcept(FromBase(base)), noexcept(base = std::as_const(base)));
    std::printf("%d %d\n", noexcept(FromInitializer()), noexcept(FromSafeInitializer()));
    std::printf("%d %d %d\n", noexcept(FromDefaultArgument()), noexcept(FromDefaultArgument(1)), noexcept(Promises()));
    Wrapper<int> plain{3};
    Wrapper<Throws> wrapped;
    plain.reset();
    std::printf("%d %d %d\n", noexcept(plain.reset()), noexcept(wrapped.reset()), plain.value);
    std::printf("%d %d %d\n", noexcept(call(safe)), noexcept(call(risky)), call(safe) + call(risky));
    std::printf("%s, %s, %s\n", kind(safe), kind(risky), kind(plain.value ? safe : risky));
    std::printf("%d %d %d\n", deduced(safe), deduced(risky), deduced(+[]() noexcept { return 0; }));
    std::printf("%d %d %d\n", noexcept(new int), noexcept(sizeof risky()), noexcept(false && risky()));
}
