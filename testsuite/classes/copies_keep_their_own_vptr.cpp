// Checks that copying, slicing and assigning polymorphic objects never carries a dynamic type along.
#include <cstdio>

struct Animal {
    int legs = 0;
    virtual const char *sound() const { return "..."; }
};
struct Dog : Animal {
    int tricks = 1;
    Dog() { legs = 4; }
    const char *sound() const override { return "woof"; }
};
struct Bird : Animal {
    Bird() { legs = 2; }
    const char *sound() const override { return "tweet"; }
};
struct Puppy : Dog { const char *sound() const override { return "yip"; } };
struct Kennel { Dog dogs[2]; Animal visitor; };

static void show(const Animal &a) { std::printf("%s/%d ", a.sound(), a.legs); }
static void by_value(Animal a) { show(a); }
static Animal returned(const Animal &a) { return a; }

int main() {
    Dog dog;
    Bird bird;
    Puppy puppy;
    Animal sliced = dog;
    show(sliced);
    by_value(bird);
    show(returned(puppy));
    Animal &as_animal = dog;
    as_animal = bird;
    show(dog);
    sliced = bird;
    show(sliced);
    std::puts("");
    puppy.tricks = 7;
    Kennel kennel{{puppy, dog}, bird};
    Kennel copy = kennel;
    copy.dogs[1] = puppy;
    show(copy.dogs[0]);
    show(copy.dogs[1]);
    show(copy.visitor);
    show(copy.dogs[1].tricks == 7 ? Animal() : dog);
    show(copy.dogs[1].tricks == 7 ? dog : sliced);
    show(static_cast<Dog>(puppy));
    std::puts("");
}
