// Checks valarray: elementwise operations, the four kinds of subset, shifts and nested arrays.
#include <iostream>
#include <valarray>
using namespace std;

template <class T> void show(const valarray<T>& a) {
    for (const T& x : a) cout << x << ' ';
    cout << '\n';
}

int main() {
    valarray<int> a = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, ones(1, 12);
    show<int>(2 * a - ones % 2 + (a << 1));
    show<bool>(a > 3 && !(a == 7));
    cout << a.sum() << ' ' << a.min() << ' ' << (-a).max() << '\n';
    show<int>(a.shift(3));
    show<int>(a.shift(-2));
    show<int>(a.cshift(-14));
    show<int>(a.apply([](int n) { return n * n; }));

    a[slice(0, 3, 4)] = 0;
    a[slice(1, 2, 1)] *= valarray<int>{10, 100};
    a[a == 6] = -6;
    a[valarray<size_t>{11, 10}] += valarray<int>(a[slice(1, 2, 1)]);
    show(a);
    show<int>(a[gslice(1, {2, 3}, {6, 2})]);

    valarray<double> x(3);
    x = 4.0;
    x[1] = 9;
    x /= 4;
    show<double>(sqrt(x) + pow(x, 2.0) + abs(-x));
    valarray<valarray<double>> rows(x, 2);
    rows[1] += 1;
    show(rows.sum());
    x.resize(2, 7);
    rows[0] = x;
    show(rows[0]);
}
