// to_chars and from_chars: bases, limits, formats and errors.
#include <charconv>
#include <climits>
#include <cstdio>
#include <cstring>
#include <initializer_list>
using std::chars_format;

template <class... Args> void write(Args... args) {
    char text[40];
    auto [end, error] = std::to_chars(text, text + sizeof text, args...);
    if (error == std::errc()) std::printf("%.*s ", int(end - text), text);
    else std::printf("(too long) ");
}

template <class T, class... Args> void read(const char* text, Args... args) {
    T value = 7;
    auto [end, error] = std::from_chars(text, text + std::strlen(text), value, args...);
    std::printf("%s: %Lg after %d, error %d\n", text, (long double)value, int(end - text), int(error));
}

int main() {
    write(0), write(-255, 16), write(LLONG_MIN), write(ULLONG_MAX, 36), write(LLONG_MAX, 2), write((signed char)-128, 2);
    for (double x : {0.0, -0.1, 100.0, 1e5, 123456.0, 1234567.0, 1e22, 1.0 / 3, 0.0001, 0.00001234, 1e300}) {
        std::printf("\n");
        write(x), write(float(x));
        for (chars_format f : {chars_format::fixed, chars_format::scientific, chars_format::general, chars_format::hex}) write(x, f), write(x, f, 3);
    }
    std::printf("\n");
    for (const char* text : {"42abc", "-128", "-129", "128", "+1", " 1", "-", "99999999999999999999999x"}) read<signed char>(text);
    read<unsigned>("-1"), read<unsigned>("fFg", 16), read<int>("0x1", 16);
    for (const char* text : {"1.5e3x", "1e", ".5", "5.", ".", "-inf", "infinity!", "nan", "1e999", "1e-999", "+1"}) read<double>(text);
    read<float>("1.5e3", chars_format::fixed), read<float>("1.5", chars_format::scientific), read<double>("1.8p1", chars_format::hex);
}
