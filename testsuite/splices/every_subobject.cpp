// One loop visits bases, then members, private and virtual ones included.
// flags: -std=c++26
// g++: it has no reflection, so it runs the twin
#include <cstdio>
#include <meta>
#include <type_traits>

struct Id { int id = 1; };
struct Point { int x = 2, y = 3; };
class Secret : Point { int key = 4; };
struct Node : virtual Id { Secret secret; int weight = 5; };
struct Heavy : Node { long pad[4] = {}; };

constexpr auto anywhere = std::meta::access_context::unchecked();
constexpr auto outside = std::meta::access_context::unprivileged();

template <class T>
void show(const T &value) {
    if constexpr (std::is_class_v<T>) {
        std::printf("{");
        template for (constexpr auto part : std::define_static_array(std::meta::subobjects_of(^^T, anywhere))) {
            show(value.[:part:]);
        }
        std::printf("}");
    } else {
        std::printf("(%d)", value);
    }
}

static_assert(std::meta::subobjects_of(^^Node, anywhere).size() == 3);
static_assert(std::meta::subobjects_of(^^Secret, outside).size() == 0);
static_assert(std::meta::has_inaccessible_subobjects(^^Secret, outside));
static_assert(!std::meta::has_inaccessible_subobjects(^^Node, outside));

int main() {
    Heavy heavy;
    heavy.id = 9;
    show<Node>(heavy);
    std::printf("\n");
}
