// Checks destructor calls on scalars and through type aliases: the object expression runs and nothing else.
#include <cstdio>
#include <new>

typedef int Int;
using Pointer = const char *;
enum Color { red, green };
namespace units { using Real = double; }

struct Noisy { int id; ~Noisy() { std::printf("~Noisy %d\n", id); } };
using Alias = Noisy;
struct Trivial { int n; };

static int cells[3] = {1, 2, 3};
static int *next() { static int i; std::printf("next %d\n", i); return &cells[i++]; }

int main() {
    next()->~Int();
    (*next()).Int::~Int();
    int *cursor = cells + 2;
    cursor++->~Int();
    std::printf("%td\n", cursor - cells);
    std::printf("%d\n", *new (cells) int(9));

    [[maybe_unused]] const Int constant = 4;
    constant.~Int();
    [[maybe_unused]] Pointer text = "text";
    text.~Pointer();
    Color color = green;
    (&color)->~Color();
    [[maybe_unused]] double real = 1;
    real.units::Real::~Real();

    alignas(Noisy) unsigned char storage[sizeof(Noisy)];
    (new (storage) Noisy{1})->~Alias();
    (new (storage) Noisy{2})->Alias::~Alias();
    const Noisy &third = *new (storage) Noisy{3};
    third.Noisy::~Noisy();
    Trivial trivials[2] = {}, *t = trivials;
    t++->~Trivial();
    std::printf("%td\n", t - trivials);
}
