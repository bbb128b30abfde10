// Checks that a type which the library lacks is refused by name, also without "std::".
// g++: its library has the type
#include <sstream>
using namespace std;

int main() {
    wstringstream text; // error: not supported: 'wstringstream'
}
