// Checks templates in virtual diamonds, with typeid names and dynamic_cast between instantiations.
#include <cstdio>
#include <typeinfo>

struct Object { virtual ~Object() {} };
template <class T> struct Source : virtual Object {
    Source() { std::printf("building %s\n", typeid(*this).name()); }
    virtual T get() const = 0;
};
template <class T> struct Sink : virtual Object { virtual void put(T) = 0; };

template <class T> class Cell : public Source<T>, public Sink<T> {
    T value{};
public:
    T get() const override { return value; }
    void put(T x) override { value = x; }
};
template <class Base, int Factor> struct Scaled : Base {
    auto get() const -> decltype(Base::get()) override { return Base::get() * Factor; }
};
template <class... T> struct Cells : Cell<T>... {};

template <class T> void offer(Object &o, T x) {
    if (auto *sink = dynamic_cast<Sink<T> *>(&o)) {
        sink->put(x);
        std::printf("%g ", double(dynamic_cast<Source<T> &>(*sink).get()));
    } else {
        std::printf("no %s ", typeid(T).name());
    }
}

namespace ns { template <class, bool, char, unsigned long> struct Many { struct Inner {}; }; }
template <template <class> class> struct Higher {};

int main() {
    Scaled<Cell<int>, -3> scaled;
    Cell<double> real;
    Object *objects[] = {&scaled, &real};
    for (Object *o : objects) {
        offer(*o, 2);
        offer(*o, 1.5);
        std::puts(typeid(*o).name());
    }
    std::puts(typeid(Cells<int, char>).name());
    std::puts(typeid(ns::Many<Cell<Cell<int> *>, true, 'a', 7>::Inner).name());
    std::puts(typeid(Higher<Sink>).name());
}
