#include <iostream>
#include <vector>
using namespace std;
struct Point { int x, y; } // error
int norm(const Point &p) { return p.x * p.x + p.y * p.y; }
int sum(vector<int> &values {  // error
    int total = 0;
    for (int v : values) total += v;
    return total;
}
int main() {
    vector<int> values = {1, 2, 3};
    for (int i = 0, i < 3; ++i) { // error
        cout << values[i] << endl;
    }
    if (values.empty() { // error
        cout << "none";
    } else {
        cout << sum(values);
    }
    Strng name; // error
    name = "x";
    cout << norm({1, 2}) << endl // error
    return undeclared;
}
