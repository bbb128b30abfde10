// Checks that only namespaces count after "using namespace", and definitions of an inline namespace's members.
#include <cstdio>

struct tools {};
namespace outer {
namespace tools {
int count = 3;
}
} // namespace outer
using namespace outer;
using namespace tools;
namespace kit = tools;

namespace api {
struct Limit {};
inline namespace v2 {
struct Unit {
    int size = 4;
};
enum Level : int;
int measure();
} // namespace v2
} // namespace api

enum api::Level : int { high = 9 };
int api::measure() { return Unit().size; }

int main() { std::printf("%d %d %d %d\n", count, kit::count, api::v2::measure(), api::v2::Level::high); }
