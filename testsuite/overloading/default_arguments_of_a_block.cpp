// A declaration in a block has default arguments of its own, which end with the block.
#include <cstdio>
void show(int a, int b = 1) { std::printf("%d %d\n", a, b); }
void later(int n);
void inner() {
    void later(int n = 5);
    later();
}
void later(int n = 6) { std::printf("later %d\n", n); }
int main() {
    show(0);
    {
        void show(int a, int b = 2);
        show(0);
        void show(int a = 3, int b);
        show();
        [] { show(); }();
    }
    show(0);
    inner();
    later();
}
