// An aggregate that is initialized from parentheses does not keep a temporary alive.
#include <cstdio>
struct T {
    ~T() { puts("temporary destroyed"); }
};
struct H {
    const T &t;
};
int main() {
    H h(T{});
    puts("next statement");
}
