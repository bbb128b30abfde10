// Checks that a program may take names of the library whose headers it does not include.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <map>
#include <vector>
using namespace std;

struct span {
    int from, to;
};
struct atomic {
    int number;
};
struct day {
    int number;
};
int views = 3;
int variant = 4;

int main() {
    vector<span> spans = {{5, 9}, {1, 2}};
    sort(spans.begin(), spans.end(), [](span a, span b) { return a.from < b.from; });
    atomic carbon = {6};
    day first = {1};
    int ranges = int(spans.size());
    cout << spans[0].to << ' ' << carbon.number << ' ' << first.number << ' ' << views + variant << ' ' << ranges << '\n';
}
