// Checks cin after sync_with_stdio(false), across the ends of lines.
#include <iostream>
#include <string>
using namespace std;

int main() {
    cout << ios::sync_with_stdio(false) << ios::sync_with_stdio(true) << '\n';
    cin.tie(nullptr);
    int count, sum = 0;
    cin >> count;
    for (int n; count-- > 0 && cin >> n;) sum += n;
    cin.get();
    cin.peek();
    cout << sum << ' ' << cin.unget().get() << '\n';
    for (string line; getline(cin, line);) cout << '[' << line << "]\n";
    cout << cin.eof() << cin.fail() << '\n';
}
