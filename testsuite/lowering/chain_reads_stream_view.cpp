// An operand that looks at a stream's own characters sees the insertions to its left.
#include <iostream>
#include <sstream>

int main() {
    std::ostringstream out;
    out << "hello";
    std::string_view view = out.view();
    const char *text = view.data();
    out.seekp(0);
    out << "J" << view[0] << 'K' << text[2];
    std::cout << out.str() << "\n";
}
