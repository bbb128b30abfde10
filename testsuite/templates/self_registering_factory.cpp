// Checks registration from static members of templates, a singleton template and a signal of member pointers.
#include <cstdio>
#include <cstring>

template <class T> struct Singleton { static T &get() { static T only; return only; } };

struct Shape { virtual int area(int size) const = 0; virtual ~Shape() = default; };

struct Registry : Singleton<Registry> {
    struct Entry { const char *name; Shape *(*make)(); } entries[4];
    int count = 0;
    bool add(const char *name, Shape *(*make)()) { entries[count++] = {name, make}; return true; }
    Shape *make(const char *name) const {
        for (int i = 0; i < count; i++)
            if (!std::strcmp(entries[i].name, name)) return entries[i].make();
        return nullptr;
    }
};

template <class T> struct Registered : Shape {
    static bool done;
    static Shape *make() { return new T; }
    Registered() { (void)done; }
};
template <class T> bool Registered<T>::done = Registry::get().add(T::name, &make);

struct Square : Registered<Square> {
    static constexpr const char *name = "square";
    Square() {}
    int area(int size) const override { return size * size; }
};
struct Triangle : Registered<Triangle> {
    static constexpr const char *name = "triangle";
    Triangle() {}
    int area(int size) const override { return size * size / 2; }
};

template <class... A> struct Delegate {
    const void *object;
    int (*thunk)(const void *, A...);
    template <auto Method, class C> static Delegate to(const C *c) {
        return {c, [](const void *p, A... a) { return (static_cast<const C *>(p)->*Method)(a...); }};
    }
    int operator()(A... a) const { return thunk(object, a...); }
};

int main() {
    const char *names[] = {"triangle", "circle", "square"};
    for (auto name : names) {
        Shape *s = Registry::get().make(name);
        std::printf("%s %d\n", name, s ? Delegate<int>::to<&Shape::area>(s)(6) : -1);
        delete s;
    }
    std::printf("%d\n", Registry::get().count);
}
