// Checks the less usual ways in which programs use strings and streams: their own overloads, conversions and derived streams.
#include <algorithm>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

struct Name {
    operator string() const { return "name"; }
};
struct Text {
    operator const char*() const { return "text"; }
};
struct Viewed {
    operator string_view() const { return "viewed"; }
};
struct Number {
    operator int() const { return 7; }
};
enum Colour { red, green };
ostream& operator<<(ostream& out, unsigned char byte) { return out << '#' << int(byte); }
string operator*(const string& s, int n) { return n ? s + s * (n - 1) : ""; }
string operator+(const string& s, int n) { return s + to_string(n); }
size_t strlen(const char*) { return 99; }

struct Tee {
    ostream &a, &b;
    template <class T> Tee& operator<<(const T& x) { a << x; b << x; return *this; }
    Tee& operator<<(ostream& (*m)(ostream&)) { m(a); m(b); return *this; }
};
struct Message : ostringstream {
    ~Message() { cout << "log: " << str() << endl; }
};
struct Path : string {
    using string::string;
    Path parent() const { return substr(0, rfind('/')).c_str(); }
};

int main() {
    string s = Name(), t = Text().operator const char*();
    s += Name();
    s += Text();
    s += Viewed();
    t = Viewed();
    t.append(Viewed());
    cout << s << ' ' << t << ' ' << s.find(Viewed()) << ' ' << Text() << Number() << green << (unsigned char)200 << ' ' << strlen("") << '\n';
    cout << string("ab") * 3 + 4 + 'c' << ' ' << string{'a', 'b'} << string{"abc", 2} << string(3, 65) << string({'x'}) << '\n';
    s = {};
    t = {t.begin(), t.begin() + 2};
    s = 65;
    s += 66;
    cout << s << t << '\n';

    ostringstream copy;
    Tee{cout, copy} << "tee " << setw(3) << 1 << hex << 255 << dec << endl;
    Message() << "value " << 3 << ' ' << string("x");
    cout << Path("a/b/c").parent() << ' ' << (Path("a") < Path("b")) << (Path("a") + "/x") << '\n';
    cout.operator<<(5).operator<<(endl);
    std::operator<<(cout, "free\n");
    endl(cout << "call");

    istringstream in("3 1 2");
    vector<int> v{istream_iterator<int>(in), istream_iterator<int>()};
    std::copy(v.begin(), v.end(), ostream_iterator<int>(cout, ","));
    in.clear();
    in.seekg(0, ios::end);
    streampos end = in.tellg();
    in.seekg(end - streamoff(1));
    cout << end << ' ' << int(in.tellg()) << ' ' << (end == streampos(5)) << ' ' << static_cast<size_t>(end) << '\n';
    ios::fmtflags f = cout.flags();
    f |= ios::showpos;
    f &= ~ios::dec;
    cout << resetiosflags(ios::adjustfield) << setiosflags(ios::fixed | ios::showpoint) << setfill<char>('.') << setw(12) << 1.0 << ' ' << f << '\n';
    transform(s.begin(), s.end(), s.begin(), ::tolower);
    s.erase(remove(s.begin(), s.end(), 'a'), s.end());
    string::size_type at = s.find("zz");
    cout << s << (at == string::npos) << (at == size_t(-1)) << bool(cout) << !cin << '\n';
    volatile int shaky = 4;
    cout << shaky << ' ' << (void*)0 << ' ' << 'a' + 1 << ' ' << 5ul << '\n';
}
