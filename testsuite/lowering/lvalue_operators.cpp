// Operators whose result is an lvalue in C++ and a value in C.
#include <cstdio>

struct Bits { unsigned a : 4, b : 4; unsigned long long wide : 40; };
int& first(int& x, int&) { return x; }

int main() {
    int x = 1, y = 2;
    (x < y ? x : y) = 7;
    (x = 3) += 4;
    ++++y;
    (x++, y) *= 2;
    int& r = ++x;
    int* p = &(y = y + 1);
    r++;
    ++*p;
    first(x = x + 1, y)++;
    printf("%d %d\n", x, y);

    Bits bits = {1, 2, 1ul << 39};
    (x > y ? bits.a : bits.b) = 9;
    (x < y ? bits.a : bits.b)++;
    ++(bits.a = 3);
    printf("%d %d %llu %d\n", bits.a, bits.b, bits.wide << 4, bits.b - 9 < 0);

    int rows[2][2] = {{1, 2}, {3, 4}};
    (x > y ? rows[0] : rows[1])[1] = 8;
    printf("%d %d\n", rows[0][1], rows[1][1]);
}
