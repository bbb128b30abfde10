// Checks the sequences of the standard engines under each way of seeding, and their saved states.
#include <iostream>
#include <random>
#include <sstream>
using namespace std;

template <class Engine> void show(const char* name) {
    seed_seq seeds{1, 2, 3};
    Engine plain, numbered(42), sequenced(seeds);
    plain.discard(9999);
    Engine copy = numbered;
    cout << name << ' ' << plain() << ' ' << numbered() << ' ' << sequenced() << ' ' << (copy == numbered) << ' ' << Engine::min() << ' ' << Engine::max();
    numbered.seed(42);
    cout << ' ' << (copy == numbered) << '\n';
}

int main() {
    show<minstd_rand0>("minstd_rand0");
    show<minstd_rand>("minstd_rand");
    show<mt19937>("mt19937");
    show<mt19937_64>("mt19937_64");
    show<ranlux24_base>("ranlux24_base");
    show<ranlux48_base>("ranlux48_base");
    show<ranlux24>("ranlux24");
    show<ranlux48>("ranlux48");
    show<knuth_b>("knuth_b");
    show<independent_bits_engine<minstd_rand, 64, uint64_t>>("64 bits");
    show<independent_bits_engine<mt19937, 8, unsigned>>("8 bits");
    show<linear_congruential_engine<uint64_t, 6364136223846793005, 1, 0>>("full word");
    show<linear_congruential_engine<uint64_t, 437799614237992725, 0, 2305843009213693951>>("large prime");

    mt19937 original(7), restored;
    original.discard(700);
    stringstream state;
    state << original;
    state >> restored;
    random_device device;
    cout << (original() == restored()) << (device() != device() || device() != device()) << '\n';
}
