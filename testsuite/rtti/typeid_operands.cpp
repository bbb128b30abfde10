// Checks that typeid evaluates only polymorphic glvalues, and how type_info objects compare.
#include <cstdio>
#include <typeinfo>

struct Plain {};
struct PlainChild : Plain {};
struct Base { virtual ~Base() {} };
struct Side { virtual ~Side() {} };
struct Derived : Side, Base {};

static PlainChild child;
static Derived derived;
static int calls;
static Plain &plain() { calls += 1; return child; }
static Base &polymorphic() { calls += 10; return derived; }
static Base by_value() { calls += 100; return derived; }
static Base *pointer() { calls += 1000; return &derived; }

static const std::type_info &global_info = typeid(Derived);

static void show(const std::type_info &info) { std::printf("%s after %d\n", info.name(), calls); }

int main() {
    show(typeid(plain()));
    show(typeid(polymorphic()));
    show(typeid(by_value()));
    show(typeid(pointer()));
    show(typeid(*pointer()));
    show(typeid(calls++));
    show(typeid(static_cast<Base &&>(polymorphic())));
    const Base &base = derived;
    const Side &side = derived;
    std::printf("%d %d %d\n", typeid(base) == typeid(side), typeid(base) == global_info, typeid(base) != typeid(Base));
    std::printf("%d %d\n", typeid(const Base) == typeid(Base &), typeid(const Base *) == typeid(Base *));
    std::printf("%d %d\n", typeid(long) == typeid(long long), typeid(base).hash_code() == global_info.hash_code());
    std::printf("%d %d\n", typeid(Base).before(typeid(Side)) != typeid(Side).before(typeid(Base)), global_info.before(typeid(base)));
    const std::type_info *first, *second;
    { struct Twin {}; first = &typeid(Twin); }
    { struct Twin {}; second = &typeid(Twin); }
    std::printf("%d\n", *first == *second);
}
