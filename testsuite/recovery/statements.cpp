#include <cstdio>
int twice(int n) {
    int result = n * ; // error
    return result;
}
int main() {
    int a = 1;
    int b = (2 + ; // error
    for (int i = 0, i < 3; ++i) { // error
        std::printf("%d\n", i);
    }
    if (a > ) { // error
        a = 2;
    } else {
        a = 3;
    }
    Missing m; // error
    m.use();
    std::printf("%d\n", a + b) // error
    while (a) --a;
    do { ++a; } while (a < ); // error
    switch (a) {
    case 1 // error
        break;
    case 2:
        return twice(a, a); // error
    }
    if (a > 1 { // error
        a = 0;
    }
    int c[2] = {1 2}; // error
    a = c[0];
    return unknown; // error
}
