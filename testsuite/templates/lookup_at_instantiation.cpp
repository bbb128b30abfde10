// Checks which declarations a template sees: earlier ones by ordinary lookup, later ones only through arguments.
#include <cstdio>

const char *name(long) { return "early long"; }
int level = 1;

template <class T> const char *dependent(T x) { return name(x); }
template <class T> const char *independent(T) { return name(1); }
template <class T> const char *qualified(T x) { return ::name(x); }
template <class T> int add(T a, T b) { return a + b; }
template <class T> int explicit_arguments(T x) { return part<2>(x); }

const char *name(int) { return "late int"; }

namespace shop {
struct Item { int price; operator long() const { return price; } };
const char *name(Item) { return "shop item"; }
int operator+(Item a, Item b) { return a.price + b.price + 1000; }
template <int N> int part(Item i) { return i.price / N; }
}

template <class T> struct Box { operator long() const { return 0; } };
namespace shop { const char *name(Box<Item>) { return "found through a template argument"; } }

struct Fixed { int level = 2; };
template <class T> struct Dependent { int level = 3; using Type = char; };
using Type = long;

template <class T> struct OnlyDependent : Dependent<T> {
    int plain() const { return level; }
    int member() const { return this->level; }
    int size() const { return sizeof(Type); }
};
template <class T> struct AlsoFixed : Fixed, Dependent<T> { int plain() const { return level; } };

int main() {
    shop::Item item{10};
    std::printf("%s, %s, %s\n", dependent(1), independent(1), name(1));
    std::printf("%s, %s, %s\n", dependent(item), qualified(item), dependent(Box<shop::Item>()));
    std::printf("%d %d %d\n", add(1, 2), add(item, item), explicit_arguments(item));
    OnlyDependent<int> only;
    std::printf("%d %d %d %d\n", only.plain(), only.member(), only.size(), AlsoFixed<int>().plain());
}
