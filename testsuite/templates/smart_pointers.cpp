// Checks owning and counted pointer templates with converting members across a virtual base.
#include <cstdio>
#include <type_traits>
#include <utility>

template <class T> struct Delete { void operator()(T *p) const { delete p; } };
template <class T> struct Delete<T[]> { void operator()(T *p) const { delete[] p; } };

template <class T, class D = Delete<T>>
class Owner : D {
    using Element = std::remove_extent_t<T>;
    Element *p;
public:
    explicit Owner(Element *q = nullptr) : p(q) {}
    template <class U, class E> Owner(Owner<U, E> &&o) : p(o.release()) {}
    ~Owner() { if (p) D::operator()(p); }
    Element *release() { return std::exchange(p, nullptr); }
    Element *operator->() const { return p; }
    explicit operator bool() const { return p; }
};

template <class T>
class Shared {
    template <class> friend class Shared;
    T *p;
    int *count;
public:
    explicit Shared(T *q) : p(q), count(new int(1)) {}
    Shared(const Shared &o) : p(o.p), count(o.count) { ++*count; }
    template <class U, class = std::enable_if_t<std::is_convertible_v<U *, T *>>>
    Shared(const Shared<U> &o) : p(o.p), count(o.count) { ++*count; }
    ~Shared() { if (--*count == 0) { delete p; delete count; } }
    T &operator*() const { return *p; }
    int uses() const { return *count; }
};

struct Base { virtual int id() const { return 0; } virtual ~Base() { std::puts("~Base"); } };
struct Derived : virtual Base { int n; Derived(int v = 9) : n(v) {} int id() const override { return n; } };
struct Other {};

template <class T, class... A> Owner<T> make(A &&...a) { return Owner<T>(new T(std::forward<A>(a)...)); }
int take(Shared<const Base> s) { return (*s).id() * 10 + s.uses(); }
int take(Shared<Other>) { return -1; }

int main() {
    auto derived = make<Derived>(3);
    Owner<Base> base = std::move(derived);
    std::printf("%d %d %zu\n", base->id(), bool(derived), sizeof base);
    { Owner<Derived[]> array(new Derived[2]); }
    Shared<Derived> shared(new Derived(4));
    std::printf("%d\n", take(shared));
    std::printf("%d\n", shared.uses());
}
