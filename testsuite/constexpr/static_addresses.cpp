// Addresses in the initializers of static variables, which are right before any dynamic initialization.
#include <cstdio>
#include <initializer_list>
#include <typeinfo>

struct Top { int top = 1; };
struct Left : virtual Top { int left = 2; };
struct Right : virtual Top { int right = 3; };
struct Bottom : Left, Right { int bottom = 4; } bottom;
Top* top = &bottom;
Right& right = bottom;
Top& through_right = right;
int* field = &bottom.top;

extern int unbounded[];
int* third = unbounded + 2;
int unbounded[] = {5, 6, 7};
constexpr int* end = unbounded + 3;

struct Link { Link* next; int id; };
extern Link second;
Link first{&second, 1}, second{&first, 2};

struct Holder { const int& kept; const int* again = &kept; };
Holder holder{41};
int&& changeable = 9;
int* to_changeable = &changeable;
constexpr std::initializer_list<int> list = {10, 20, 30};
constexpr const int* middle = list.begin() + 1;
static_assert(*middle == 20 && list.size() == 3);

union Word { int whole; char bytes[4]; struct { short low, high; } halves; };
Word words[] = {{1}, {.bytes = "ab"}, {.halves = {1, 2}}, {}};
short* high = &words[2].halves.high;
char* raw = reinterpret_cast<char*>(&words[1]);
const std::type_info* type = &typeid(Link);
thread_local int own = 3;
int* to_own = &own;
const char* const names[] = {"zero", "-one" + 1, nullptr};
const wchar_t* wide = L"wide" + 1;

int main() {
    std::printf("%d %d %d %d\n", top->top, right.right, &through_right == top, *field);
    std::printf("%d %d %d\n", *third, end[-1], first.next->next->id);
    ++*to_changeable;
    std::printf("%d %d %d %d\n", holder.kept, holder.again == &holder.kept, changeable, middle == list.begin() + 1);
    std::printf("%d %s %s %d %s %ls\n", *high, raw, type->name(), *to_own, names[1], wide);
}
