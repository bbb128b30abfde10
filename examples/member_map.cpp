// Each class numbers its virtual bases in its own way, so converting a member pointer may change its index.
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct Engine {
    int power = 90;
};

struct Hull {
    int length = 12;
};

struct Car : virtual Engine {};

// Engine is the first virtual base of a Car, but the second of an Amphibian.
struct Amphibian : virtual Hull, Car {};

int main() {
    int Car::*in_car = &Engine::power;
    int Amphibian::*in_amphibian = in_car;
    Amphibian amphibian;
    std::printf("%d\n", amphibian.*in_amphibian);
}
