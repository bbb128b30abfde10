// Checks reading from cin, mixed with stdio, and recovery from bad input.
// The program reads into uninitialized variables, and uses them without asking whether that worked.
// cflags: -Wno-maybe-uninitialized
#include <iostream>
#include <limits>
using namespace std;

int main() {
    int n;
    double x;
    string word, line;
    cin >> n >> x >> word;
    printf("%d ", n);
    cout << x << ' ';
    puts(word.c_str());
    cin.ignore(numeric_limits<streamsize>::max(), '\n');
    getline(cin, line);
    cout << '[' << line << "]\n";
    while (!(cin >> n)) {
        cin.clear();
        cin >> word;
        cout << "not a number: " << word << endl;
    }
    if (scanf("%d", &n) == 1) cout << "scanf read " << n << endl;
    char c;
    cin >> c;
    cin.putback(c);
    cin >> x;
    cout << c << ' ' << x << ' ' << char(cin.get());
    cin.unget();
    cout << char(cin.peek()) << char(getchar()) << endl;
    char name[4];
    cin >> name;
    cout << name << endl;
    cout << cin.rdbuf();
    cin >> n;
    cout << cin.eof() << cin.fail() << cin.bad() << ' ' << (cin.tie() == &cout) << endl;
}
