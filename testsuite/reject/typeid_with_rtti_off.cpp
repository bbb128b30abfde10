// Checks that typeid is refused under -fno-rtti.
// flags: -fno-rtti
#include <typeinfo>
int main() {
    typeid(int); // error
}
