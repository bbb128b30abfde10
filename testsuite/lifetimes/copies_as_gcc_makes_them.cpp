// Where the standard leaves a choice: elision into a base, what a generic lambda copies, and when a
// template's static member is initialized.
#include <cstdio>

struct Trace {
    int id;
    Trace(int id) : id(id) { std::printf("make %d\n", id); }
    Trace(const Trace &other) : id(other.id) { std::printf("copy %d\n", id); }
    ~Trace() { std::printf("drop %d\n", id); }
};

Trace make(int id) { return Trace(id); }

struct Derived : Trace {
    int own = 9;
    Derived() : Trace(make(1)) {}
};

int note(const char *what) { return std::puts(what) < 0; }

template <class T> struct Registry { static int entry; };
template <class T> int Registry<T>::entry = note(sizeof(T) == 1 ? "named early" : "named by a template");
template <class T> int through_template() { return Registry<T>::entry; }

int first = note("first");
int second = Registry<char>::entry + note("second");
int later() { return through_template<long>(); }
int third = note("third");

int main() {
    Derived derived;
    Trace item(2);
    int offset = later() + derived.own;
    auto add = [=](auto value) {
        const auto &item = value; // not the outer one, which is therefore not captured
        return item + offset;
    };
    std::printf("%d\n", add(1));
}
