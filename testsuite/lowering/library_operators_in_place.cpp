// Checks that library operators and constructors that are written in place evaluate their operands as calls do.
#include <array>
#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>
using namespace std;

vector<int> v{10, 20};
int grow() {
    vector<int> longer(v.size() + 50, 7);
    v.swap(longer);
    return 1;
}
int said(int n) { printf("(%d)", n); return n; }
vector<int> made() { return {4, 5, 6}; }
array<int, 2> both() { return {8, 9}; }
allocator<int> loudAllocator() { printf("[allocator]"); return {}; }
struct Base { virtual ~Base() = default; int b = 1; };
struct Derived : virtual Base { int d = 2; };

int main() {
    printf("%d ", v[grow()]);
    v[0] = grow();
    v[1] += grow();
    int i = 0;
    v[i++] = 3;
    printf("%d %d %d %d %d %d\n", v[0], v[1], v[2.9], v['\1'], made()[2], both()[1]);

    auto it = v.begin();
    ++it, ++it, --it;
    printf("%d %d %d %d\n", *it, it[-1], it == it, it != v.end());
    pair<int, int> p{said(1), said(2)};
    auto q = make_pair(p.second, 2.5);
    p = {p.second, p.first};
    p = make_pair(p.second + 10, p.first);
    printf(" %d %d %d %g %d\n", p.first, get<1>(p), q.first, q.second, less<int>()(said(3), 4));
    vector<int> counted(2, 5, loudAllocator());

    vector<vector<int>> rows{{1, 2}, {3}};
    size_t row = 0;
    for (int &n : rows[row]) n *= 10, row = 1;
    for (const auto &rows : rows)
        for (auto &&n : rows) printf("%d ", n);
    for (int n : made()) printf("%d ", n);
    vector<function<int()>> later;
    for (int &n : counted) later.push_back([&n] { return n; });
    counted[0] = 6;
    for (auto &f : later) printf("%d ", f());
    Derived objects[2];
    objects[1].b = 3;
    for (Base &b : objects) printf("%d ", b.b);
    for (Derived &d : objects) printf("%d ", d.b + d.d);
    for (char &c : string("ab")) printf("%c", ++c);
    for (auto &[key, unused] : map<int, int>{{1, 2}, {3, 4}}) printf(" %d", key);

    vector<int> steps{0, 5};
    int &stepped = ++steps[steps[0]];
    printf(" %d", stepped);

    unique_ptr<int> none, one = make_unique<int>(1);
    printf(" %d %d %d\n", bool(none), one && *one == 1, none.get() == nullptr);
}
