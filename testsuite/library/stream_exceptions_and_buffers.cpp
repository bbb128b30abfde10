// Checks exception masks, buffers that throw or fail, sentries, user words, copyfmt, and moves of streams.
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <system_error>
using namespace std;

struct Broken : streambuf {
    int overflow(int) override { throw runtime_error("cannot write"); }
    int underflow() override { throw runtime_error("cannot read"); }
};

struct Small : streambuf {
    char room[4];
    Small() { setp(room, room + 4); }
    string text() const { return string(pbase(), pptr()); }
};

struct Flushes : stringbuf {
    int sync() override {
        cout << "sync: " << str() << '\n';
        str("");
        return 0;
    }
};

struct Point { int x, y; };
const int bracket = ios_base::xalloc();
template <class C, class T> basic_ostream<C, T>& operator<<(basic_ostream<C, T>& out, Point p) {
    typename basic_ostream<C, T>::sentry ok(out);
    if (ok) out << (out.iword(bracket) ? '[' : '(') << p.x << ',' << p.y << (out.iword(bracket) ? ']' : ')');
    return out;
}

void show(const ios& s) { cout << s.good() << s.eof() << s.fail() << s.bad() << '\n'; }

stringstream made() {
    stringstream s;
    s << hex << "10 20 ";
    int first;
    s >> first;
    return s;
}

int main() {
    ifstream missing;
    missing.exceptions(ifstream::failbit | ifstream::badbit);
    try {
        missing.open("no/such/file");
    } catch (const ios_base::failure& e) {
        cout << e.what() << ' ' << e.code() << ' ' << (e.code() == io_errc::stream) << '\n';
    }
    try {
        throw system_error(make_error_code(errc::no_such_file_or_directory), "open");
    } catch (const system_error& e) {
        cout << e.what() << ' ' << e.code() << ' ' << (e.code() == errc::no_such_file_or_directory) << '\n';
    }

    Broken broken;
    iostream both(&broken);
    show(both << "text");
    both.clear();
    both.peek();
    show(both);
    both.clear();
    both.exceptions(ios::badbit);
    try {
        both << 1;
    } catch (const runtime_error& e) {
        cout << e.what() << ' ';
        show(both);
    }

    Small small;
    ostream tight(&small);
    show(tight << 123 << 456);
    cout << small.text() << '\n';
    ostream nothing(nullptr);
    show(nothing);
    nothing.clear();
    show(nothing << 1 << endl);

    Flushes flushes;
    ostream logged(&flushes);
    logged << "one" << flush << "two" << unitbuf << 3 << "four" << nounitbuf;

    cout << Point{1, 2};
    cout.iword(bracket) = 1;
    ios saved(nullptr);
    saved.copyfmt(cout);
    cout.iword(bracket) = 0;
    cout << hex << setfill('0') << setw(4) << 255;
    cout.copyfmt(saved);
    cout << Point{30, 40} << setw(4) << 255 << '\n';

    stringstream moved = made(), other("other");
    int n;
    moved << 48;
    moved.swap(other);
    other >> n;
    cout << n << ' ' << other.str() << ' ' << moved.str() << '\n';
    cout << (ostringstream() << "rvalue " << 1.5).str() << '\n';
    istringstream("77") >> n;

    stringstream quoting;
    string text;
    quoting << quoted("say \"hi\" \\ there") << " plain";
    quoting >> quoted(text);
    cout << n << ' ' << quoting.str() << ' ' << text << ' ';
    quoting >> quoted(text);
    tm day = {};
    day.tm_year = 100;
    day.tm_mday = 2;
    cout << text << ' ' << put_time(&day, "%Y-%m-%d") << '\n';
    cout << (static_cast<ios*>(static_cast<istream*>(&both)) == static_cast<ios*>(static_cast<ostream*>(&both))) << '\n';
}
