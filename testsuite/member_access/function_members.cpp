// Checks overload sets after the dot: static with non-static, parentheses, and operators and conversions by name.
#include <cstdio>

struct Tool {
    int n = 1;
    static const char *use(double) { return "static"; }
    const char *use(int) { return "member"; }
    const char *use(int) const { return "const member"; }
    static int alone(int k) { return k + 1; }
    virtual int id() const { return 1; }
    int (*callback)(int) = alone;
    int operator+(int k) const { return n + k; }
    using Number = long;
    operator Number() const { return 50; }
    const char *from_inside() const { return use(1.0); }
    static const char *from_static() { return use(1.0); }
};
struct Better : Tool { int id() const override { return 2; } };

int main() {
    Better better;
    Tool &tool = better;
    const Tool *fixed = &tool;
    std::printf("%s, %s, %s, %s\n", tool.use(1), tool.use(1.0), fixed->use(1), Tool::use(1.0));
    std::printf("%s, %s, %s\n", (tool.use)(1), ((fixed->use))('c'), (tool.use)(1.f));
    std::printf("%d %d %d\n", (tool.id)(), (tool.Tool::id)(), (*fixed).id());
    int (&reference)(int) = tool.alone;
    int (*address)(int) = &tool.alone;
    std::printf("%d %d %d %d\n", reference(1), address(2), tool.callback(3), (*fixed->callback)(4));
    std::printf("%d %ld %ld\n", tool.operator+(2), fixed->operator long(), tool.operator Tool::Number());
    Tool other;
    other.n = 8;
    tool.operator=(other);
    std::printf("%d %s %s\n", tool.n, tool.from_inside(), tool.from_static());
}
