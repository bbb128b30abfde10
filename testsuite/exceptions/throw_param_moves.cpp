// A thrown parameter is moved from, unless a handler of its function can still see it.
#include <cstdio>
struct S {
    S() {}
    S(const S &) { puts("copy"); }
    S(S &&) { puts("move"); }
};
void plain(S s) { throw s; }
void by_rvalue_reference(S &&s) { throw s; }
void by_reference(const S &s) { throw s; }
void in_try(S s) {
    try {
        throw s;
    } catch (int) {
    }
}
void in_function_try(S s) try { throw s; } catch (int) {
}
void in_function_handler(S s) try { throw 1; } catch (int) {
    throw s;
}
template <class F> void run(F f) {
    try {
        f(S());
    } catch (const S &) {
    }
}
int main() {
    run([](S &&) { plain({}); });
    run(by_rvalue_reference);
    run(by_reference);
    run([](S &&) { in_try({}); });
    run([](S &&) { in_function_try({}); });
    run([](S &&) { in_function_handler({}); });
}
