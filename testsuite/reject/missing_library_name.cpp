// Checks that a name which the library lacks is called not supported, even without its qualifier.
// g++: it has wide streams.
#include <iostream>
using namespace std;

int main() {
    wcout << L"text"; // error: not supported: 'wcout'
}
