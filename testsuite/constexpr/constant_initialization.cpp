// Constant initialization comes before all dynamic initialization; consteval and is_constant_evaluated.
#include <cstdio>
#include <type_traits>

struct Config {
    int level;
    constexpr Config(int level) : level(level) {}
};
extern Config early;
extern int late;
int runtime(int n) { return n; }
int seen_early = early.level, seen_late = late;
Config early(3);
int late = runtime(4);
constinit int fixed = Config(5).level;

constexpr int where() { return std::is_constant_evaluated() ? 1 : 2; }
consteval int cube(int n) { return n * n * n; }
consteval Config configure(int n) { return cube(n) + 1; }
int at_start = where();
int not_constant = where() + runtime(0);

template <Config C> struct Holder { static constexpr int level = C.level; };
template <int N> struct Name {
    char text[N];
    constexpr Name(const char (&s)[N]) { for (int i = 0; i < N; ++i) text[i] = s[i]; }
};
template <Name N> const char* name() { return N.text; }
static_assert(std::is_same_v<Holder<Config(2)>, Holder<1 + 1>> && !std::is_same_v<Holder<2>, Holder<3>>);

int main() {
    const int constant = where();
    int variable = where();
    std::printf("%d %d %d\n", seen_early, seen_late, ++fixed);
    std::printf("%d %d %d %d\n", at_start, not_constant, constant, variable);
    std::printf("%d %d %s\n", cube(3), Holder<configure(2)>::level, name<"hello">());
}
