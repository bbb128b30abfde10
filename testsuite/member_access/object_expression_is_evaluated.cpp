// Checks that the expression before the dot runs even when the member is static, an enumerator or a static function.
#include <cstdio>

struct Config {
    static int level;
    static const int limit = 8;
    static constexpr double ratio = 0.5;
    enum Mode { quiet = 3 };
    static int twice(int n) { return 2 * n; }
    int own = 0;
    Config() { std::printf("made "); }
    ~Config() { std::printf("dropped "); }
};
int Config::level = 1;

static Config *instance;
static Config &get() { std::printf("get "); return *instance; }
static Config *pointer() { std::printf("pointer "); return instance; }
static int argument() { std::printf("argument "); return 4; }
struct Smart { Config *operator->() { std::printf("arrow "); return instance; } };

int main() {
    Config configs[3];
    instance = configs;
    std::printf("%d\n", get().level);
    std::printf("%d\n", pointer()->limit);
    std::printf("%g\n", get().ratio);
    std::printf("%d\n", get().quiet);
    std::printf("%d\n", get().twice(argument()));
    std::printf("%d\n", Config().level);
    std::printf("%d\n", Smart()->quiet);
    get().level += 5;
    int *address = &pointer()->level;
    int (*function)(int) = get().twice;
    std::printf("%d\n", function(*address));
    Config *cursor = configs;
    int i = 0;
    int sum = cursor++->limit + configs[i++].quiet;
    std::printf("%d %td %d\n", sum, cursor - configs, i);
    std::printf("%zu %d\n", sizeof get().level, i > 5 && get().level);
    (void)get().own;
    std::puts("");
}
