// A stream has the classic locale, and can be given it again.
#include <iostream>
#include <sstream>

int main() {
    std::stringstream text;
    std::locale old = text.imbue(std::locale::classic());
    text << 1234567.5 << ' ' << 1234567;
    std::cout << text.str() << ' ' << old.name() << ' ' << (text.getloc() == std::locale()) << '\n';
}
