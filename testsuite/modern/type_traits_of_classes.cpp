// Checks the traits that ask about construction, assignment, triviality and layout, over a range of classes.
#include <cstdio>
#include <type_traits>

struct Plain { int n; };
struct Empty final {};
struct Initialized { int n = 1; };
struct Copies { Copies(); Copies(const Copies &); };
struct MoveOnly { MoveOnly(MoveOnly &&) noexcept; MoveOnly &operator=(MoveOnly &&); };
struct Destroys { ~Destroys() noexcept(false); };
struct Abstract { virtual void f() = 0; virtual ~Abstract(); };
struct Shared : virtual Plain {};
struct Refers { int &r; };
struct Split : Plain { int m; };
class Closed { ~Closed(); };
union Either { int n; Copies c; };

template <class T> void row(const char *name) {
    using namespace std;
    const bool answers[] = {
        is_default_constructible_v<T>, is_copy_constructible_v<T>, is_move_constructible_v<T>,
        is_nothrow_move_constructible_v<T>, is_trivially_copy_constructible_v<T>, is_copy_assignable_v<T>,
        is_move_assignable_v<T>, is_nothrow_move_assignable_v<T>, is_destructible_v<T>,
        is_nothrow_destructible_v<T>, is_trivially_destructible_v<T>, is_trivially_copyable_v<T>,
        is_standard_layout_v<T>, is_aggregate_v<T>, is_empty_v<T>, is_polymorphic_v<T>, is_abstract_v<T>,
        has_virtual_destructor_v<T>, is_class_v<T>, is_final_v<T>};
    for (bool b : answers) std::putchar(b ? 'y' : '.');
    std::printf(" %s\n", name);
}
#define ROW(T) row<T>(#T)

struct Explicit { explicit Explicit(int); };
struct Hidden : private Plain {};

int main() {
    ROW(Plain), ROW(Empty), ROW(Initialized), ROW(Copies), ROW(MoveOnly), ROW(Destroys);
    ROW(Abstract), ROW(Shared), ROW(Refers), ROW(Split), ROW(Closed), ROW(Either);
    ROW(int), ROW(const int), ROW(int &), ROW(int[2]);
    std::printf("%d %d\n", std::is_constructible_v<Explicit, int>, std::is_convertible_v<int, Explicit>);
    std::printf("%d %d\n", std::is_base_of_v<Plain, Hidden>, std::is_convertible_v<Hidden *, Plain *>);
    std::printf("%d %d\n", std::is_assignable_v<int, int>, std::is_assignable_v<Plain, Plain>);
}
