// Checks typeid names of nested, namespaced, local and unnamed-namespace types, with their substitutions.
#include <cstdio>
#include <typeinfo>

#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, typeid(__VA_ARGS__).name())

struct Plain { struct Inner { enum Kind { a }; }; };
union AVeryLongUnionName { int n; };
enum class Color { red };
typedef struct { int n; } NamedByTypedef;
using Alias = Plain;
namespace outer {
struct Thing {};
struct Other {};
namespace inner { class Deep {}; }
inline namespace v2 { struct Versioned {}; }
void function(int, Thing) { struct Local {}; NAME(Local); }
}
namespace { struct Hidden {}; }

struct Host {
    void method() const { struct Local {}; NAME(Local); }
};

int main() {
    NAME(Plain);
    NAME(const Alias *);
    NAME(Plain::Inner);
    NAME(Plain::Inner::a);
    NAME(AVeryLongUnionName);
    NAME(Color::red);
    NAME(NamedByTypedef);
    NAME(outer::inner::Deep);
    NAME(outer::Versioned);
    NAME(void (*)(outer::Thing, outer::Other, outer::Thing *));
    NAME(Hidden);
    NAME(std::type_info);
    NAME(std::bad_cast);
    struct InMain {};
    NAME(InMain);
    outer::function(0, {});
    Host().method();
}
