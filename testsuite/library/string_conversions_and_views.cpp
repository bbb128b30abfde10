// Checks numeric conversions, literals, views, wide strings, custom traits and strings in constant expressions.
// gcc warns of the length npos, which the program passes to see it refused.
// cflags: -Wno-stringop-overflow -Wno-array-bounds
#include <iostream>
#include <stdexcept>
#include <string>
#include <string_view>
using namespace std;

struct NoCase : char_traits<char> {
    static bool eq(char a, char b) { return toupper(a) == toupper(b); }
    static int compare(const char* a, const char* b, size_t n) {
        for (size_t i = 0; i < n; i++)
            if (!eq(a[i], b[i])) return toupper(a[i]) - toupper(b[i]);
        return 0;
    }
};

template <class F> void attempt(F f) {
    try {
        cout << f() << '\n';
    } catch (const invalid_argument& e) {
        cout << "invalid_argument: " << e.what() << '\n';
    } catch (const logic_error& e) {
        logic_error copy = e;
        copy = e;
        cout << "logic_error: " << copy.what() << '\n';
    }
}

constexpr size_t built_length() {
    string s = "compile";
    s += " time strings are long";
    s.insert(0, "at ");
    s.erase(2, 1);
    return (s + '!').size() + s.find("time");
}
static_assert(built_length() == 42);
constexpr string_view motto = "one two three";
static_assert(motto.substr(4, 3) == "two" && motto.rfind('t') == 8 && motto.starts_with("one") && motto < "p");
const string global = "a global string";

int main() {
    size_t used = 0;
    cout << stoi("  -42abc", &used) << ' ' << used << ' ' << stol("ff", nullptr, 16) << ' ' << stod("2.5e3x") << ' ' << stoull("18446744073709551615") << '\n';
    cout << to_string(-2147483647 - 1) + ' ' + to_string(7u) + " " + to_string(1.5f) + ' ' + to_string(1e20) << '\n';
    attempt([] { return stoi("x"); });
    attempt([] { return stoi("99999999999"); });
    attempt([] { return stof("1e99"); });
    attempt([] { return global.at(99); });
    attempt([] { return global.substr(99); });
    attempt([] { return motto.at(99); });
    attempt([] { return string(string::npos, 'x'); });

    auto zeros = "a\0b"s;
    string_view view = global;
    view.remove_prefix(2);
    string copy(view);
    copy += "!"sv;
    copy += {'?', '?'};
    cout << zeros.size() << ' ' << view << ' ' << copy << ' ' << (view == copy) << (copy > view) << (view != "x") << '\n';
    cout << sizeof(string) << ' ' << string().capacity() << ' ' << string().max_size() << ' ' << hash<string>()("key") << ' ' << hash<string_view>()("key") << '\n';

    wstring wide = L"wide " + to_wstring(12);
    u32string points(5, U'x');
    basic_string<char, NoCase> loud = "HELLO";
    cout << wide.size() << ' ' << wide.find(L'1') << ' ' << points.capacity() << ' ' << (loud == "hello") << '\n';
    for (auto it = copy.rbegin(); it != copy.rend(); ++it) cout << *it;
    cout << ' ' << max(copy, global) << endl;
}
