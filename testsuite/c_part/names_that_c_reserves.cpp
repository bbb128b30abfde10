// Checks that names which are keywords, library functions or likely generated names in C do not collide.
extern "C" int printf(const char *, ...);

static int restrict = 1;
static int typeof_unqual = 2;
namespace maths { double sin(double x) { return x + 1; } int abs(int x) { return x * 100; } }
int strlen(int n) { return n + 3; }
static int memcpy = 4, malloc = 5, abort = 6, size_t = 7, offsetof = 8, ptrdiff_t = 9;

struct Widget {
    int self = 1, vptr = 2, base = 3, this_ = 4;
    virtual int size() const { return 10; }
    int ctor() const { return 11; }
    int add(int self) { return this->self + self; }
    virtual ~Widget() {}
};
struct Gadget : Widget {
    int Widget = 12;
    int size() const override { return 13; }
};

int Widget__size = 20, Widget__ctor = 21, Widget__vtbl = 22;
namespace a { int b__c = 30; namespace b { int c = 31; } }
int a__b__c = 32;
enum class Color { red = 40 };
int Color__red = 41, red = 42;

static Widget make() { return Widget(); }

int main() {
    printf("%d %d %g %d %d\n", restrict, typeof_unqual, maths::sin(1), maths::abs(-2), strlen(1));
    printf("%d %d %d %d %d %d\n", memcpy, malloc, abort, size_t, offsetof, ptrdiff_t);
    Widget *w = new Gadget;
    int self = 50, tmp = 51, tmp1 = 52, t1 = 53, result = 54;
    printf("%d %d %d %d\n", w->size(), w->ctor(), w->add(self), w->vptr + w->base + w->this_);
    printf("%d %d\n", static_cast<Gadget *>(w)->Widget, make().size() + tmp + tmp1 + t1 + result);
    delete w;
    printf("%d %d %d\n", Widget__size, Widget__ctor, Widget__vtbl);
    printf("%d %d %d\n", a::b__c, a::b::c, a__b__c);
    printf("%d %d %d\n", int(Color::red), Color__red, red);
    int Widget = 60, free = 61;
    delete new Gadget;
    printf("%d %d %d\n", Widget, free, make().size());
}
