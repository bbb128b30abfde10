// Checks pointers to const, ref-qualified, noexcept and operator members, with class arguments and results.
#include <cstdio>

struct Text {
    int n;
    Text(int v) : n(v) {}
    Text(const Text &o) : n(o.n + 100) {}
    Text(Text &&o) : n(o.n + 1000) {}
    ~Text() { std::printf("~%d ", n); }
};

struct Box {
    Text text{1};
    Text get() const & { return text; }
    Text get() && { return static_cast<Text &&>(text); }
    Text &get() & { return text; }
    int take(Text t) noexcept { return t.n; }
    int operator[](int i) const { return text.n + i; }
    operator long() const { return 77; }
    int count(int n, ...) { return n; }
};

using Reader = Text (Box::*)() const &;
static const char *kind(Text &) { return "lvalue"; }
static const char *kind(const Text &) { return "const"; }
static const char *kind(Text &&) { return "xvalue"; }

int main() {
    Box box;
    Reader copy = &Box::get;
    Text (Box::*steal)() && = &Box::get;
    Text &(Box::*borrow)() & = &Box::get;
    (box.*borrow)().n = 2;
    std::printf("%d\n", (box.*copy)().n);
    std::printf("%d\n", (Box().*steal)().n);
    std::printf("%d\n", (Box().*copy)().n);
    int (Box::*strict)(Text) noexcept = &Box::take;
    int (Box::*loose)(Text) = strict;
    std::printf("%d %d %d\n", (box.*loose)(box.text), noexcept((box.*strict)(3)), loose == strict);
    auto index = &Box::operator[];
    auto convert = &Box::operator long;
    auto count = &Box::count;
    std::printf("%d %ld %d\n", (box.*index)(5), (box.*convert)(), (box.*count)(2, 'a', 1.0));
    Text Box::*text = &Box::text;
    const Box &fixed = box;
    std::printf("%s %s %s\n", kind(box.*text), kind(fixed.*text), kind(Box().*text));
}
