// Operands that C++17 sequences and C does not.
// g++: version 12 reads the index in "data[size] = grow()" before the call; clang and the standard agree with this
#include <cstdio>

int counter;
int next(const char* what) {
    printf("%s%d ", what, counter);
    return counter++;
}

struct Log {
    int total = 0;
    Log& add(int n) { total = total * 10 + n; return *this; }
    Log& operator<<(int n) { return add(n); }
    Log& operator+=(int n) { return add(n); }
};
Log logs[8];
Log& pick() { return logs[next("pick") % 8]; }

struct Stack {
    int data[8] = {};
    int size = 0;
    int grow() { return ++size; }
    void push_own() { data[size] = grow(); }
    void copy_top() { data[size++] = size; }
};

struct Three { int a, b, c; };
struct Built { Built(int a, int b) { printf("(%d %d)\n", a, b); } };
int twice(int n) { return 2 * n; }
int (*chosen())(int) { next("callee"); return twice; }

int main() {
    int a[16] = {};
    a[next("index")] = next("value");
    a[next("index")] += next("value");
    printf("| %d %d\n", a[1], a[3]);

    int shifted = next("left") << next("right");
    printf("| %d\n", shifted);

    Three t = {next("a"), next("b"), next("c")};
    printf("| %d %d %d\n", t.a, t.b, t.c);
    Three own = {1, own.a + 1, own.b + 1};
    printf("%d\n", own.c);
    Built braced{next("x"), next("y")};

    counter = 0;
    pick().add(next("one")).add(next("two"));
    pick() << next("one") << next("two");
    pick() += next("right");
    printf("| %d %d %d\n", logs[0].total, logs[3].total, logs[7].total);
    printf("| %d\n", chosen()(next("argument")));

    Stack s;
    s.push_own();
    s.copy_top();
    printf("%d %d %d\n", s.data[0], s.data[1], s.size);

    int i = 1;
    a[i] = i++;
    i = i++ + 5;
    printf("%d %d\n", a[2], i);
}
