// Checks that typeid is refused under -fno-rtti.
// flags: -fno-rtti
#include <typeinfo>
int main() {
    typeid(int); // error: 'typeid' is disabled by -fno-rtti
}
