// Checks that chains of insertions, which become formats, make the same insertions between the same evaluations.
#include <cstdio>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>
using namespace std;

enum Color { red, green };
struct Bits { unsigned small : 3; long long wide : 40; };
struct Shape { virtual int sides() const { return 0; } };
struct Square : Shape { int sides() const override { return 4; } };
struct Talker { virtual int say() const { return 0; } };
struct Loud : Talker { int say() const override { cout << "[said]"; return 1; } };

ostringstream journal;
int counter;
int noisy() { cout << "[noisy]"; return ++counter; }
int bump() { return ++counter; }
int widthNow() { return int(journal.width()); }
int fails() { throw runtime_error("failed"); }
int triangle(int n) { return n ? n + triangle(n - 1) : 0; }
ostream &pick(ostream &out) { return out << "[picked]"; }
ostream &bracket(ostream &out, int n) { return out << '[' << n << ']'; }

int main() {
    string name = "text";
    Bits bits{5, -7};
    short little = -3;
    unsigned char byte = 'b';
    cout << "all " << 1 << ' ' << 2u << ' ' << -3L << ' ' << 4UL << ' ' << -5LL << ' ' << 6ULL << ' ' << 7.5 << ' ' << 8.25f << endl;
    cout << name << true << green << bits.small << bits.wide << little << byte << name[1] << name.c_str() << (void *)0 << '\n';
    cout << "100% " << '%' << "%d" << 1 << "\x41" << 2 << "??" << '/' << '"' << '\\' << "" << "é" << R"(\n)" << "a\0b" << endl;

    cout << setw(4) << "a" << "b" << setw(3) << 'c' << 'd' << setw(5) << 42 << '|' << setw(2) << endl;
    cout << "e" << "f" << left << setw(6) << name << '|' << right << setw(3) << setfill('*') << 7 << setw(2) << setw(4) << 8 << endl;
    cout.width(7);
    cout << "50%" << "x" << hex << 255 << dec << boolalpha << ' ' << false << fixed << setprecision(1) << ' ' << 2.25f << endl;

    cout << "a" << noisy() << "b" << counter << noisy() << counter << endl;
    cout << bump() << counter << bump() << ' ' << counter++ << counter << endl;
    cout << setw(3) << noisy() << '\n';
    journal.width(3);
    journal << "j" << widthNow() << journal.width() << '/' << journal.str() << journal.tellp();
    cout << journal.str() << '\n';

    Square square;
    Loud loud;
    const Shape &shape = square;
    const Talker &talker = loud;
    cout << "sides " << shape.sides() << " sum " << triangle(4) << " and " << talker.say() << '\n';

    pick(cout) << "x" << 1 << endl;
    bracket(cout, 2) << "y" << endl;
    ostream *streams[] = {&cout, &journal};
    int which = 0;
    *streams[which] << which++ << " stays on the first" << endl;
    counter > 0 && cout << "in an operand " << counter << endl;

    vector<int> v{1};
    try { cout << "before " << fails() << " after"; } catch (const exception &e) { cout << e.what() << endl; }
    try { cout << "at " << v.at(0) << ' ' << v.at(1) << " after"; } catch (const out_of_range &) { cout << "range" << endl; }
    ostream broken(nullptr);
    try {
        broken << "lost " << 1;
        broken.exceptions(ios::badbit);
    } catch (const ios::failure &) {
        try { broken << "x" << 1 << bump() << endl; } catch (const ios::failure &) { }
        cout << "failure" << endl;
    }
}
