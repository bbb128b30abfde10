// <type_traits>
#include <cstdio>
#include <type_traits>
using namespace std;

struct Base { int x; int get(int) const noexcept; };
struct Derived : Base {};
struct Abstract { virtual void f() = 0; virtual ~Abstract(); };
struct MoveOnly { MoveOnly(MoveOnly&&) noexcept; MoveOnly& operator=(MoveOnly&&); };
struct Pinned { Pinned(Pinned&&) = delete; };
enum class Small : char {};
union Either { int a; };

template <class T> void show(const char* name) {
    const bool traits[] = {
        is_void_v<T>, is_null_pointer_v<T>, is_integral_v<T>, is_floating_point_v<T>, is_array_v<T>, is_pointer_v<T>,
        is_reference_v<T>, is_member_pointer_v<T>, is_enum_v<T>, is_union_v<T>, is_class_v<T>, is_function_v<T>,
        is_fundamental<T>::value, is_compound<T>::value, is_scalar_v<T>, is_object_v<T>, is_const_v<T>, is_signed_v<T>,
        is_unsigned_v<T>, is_empty_v<T>, is_polymorphic_v<T>, is_abstract_v<T>, is_bounded_array_v<T>,
        is_default_constructible_v<T>, is_copy_constructible_v<T>, is_move_constructible_v<T>, is_copy_assignable_v<T>,
        is_move_assignable_v<T>, is_destructible_v<T>, is_nothrow_move_constructible_v<T>, is_nothrow_move_assignable_v<T>,
        is_trivially_copy_constructible_v<T>, is_trivially_destructible_v<T>, is_swappable_v<T>, is_nothrow_swappable_v<T>};
    for (bool trait : traits) putchar('0' + trait);
    printf(" %s\n", name);
}

static_assert(is_same_v<decay_t<const int (&)[2]>, const int*> && is_same_v<remove_cvref_t<const int&&>, int>);
static_assert(is_same_v<make_unsigned_t<const long>, const unsigned long> && is_same_v<underlying_type_t<Small>, char>);
static_assert(is_same_v<add_pointer_t<int&>, int*> && is_same_v<add_lvalue_reference_t<void>, void> && is_same_v<add_const_t<int&>, int&>);
static_assert(rank_v<int[][3]> == 2 && extent_v<int[][3], 1> == 3 && extent_v<int[4]> == 4 && extent_v<int> == 0);
static_assert(is_same_v<common_type_t<char, long, float>, float> && is_same_v<common_type_t<Derived*, const Base*>, const Base*>);
static_assert(is_same_v<common_reference_t<Derived&, const Base&>, const Base&> && is_same_v<common_reference_t<int&, int&&>, const int&>);
static_assert(is_same_v<common_reference_t<int&, long&>, long> && is_same_v<common_reference_t<Derived&&, Base&&>, Base&&>);
static_assert(is_same_v<invoke_result_t<int Base::*, Derived*>, int&>);
static_assert(is_nothrow_invocable_r_v<long, decltype(&Base::get), Derived, char> && !is_invocable_v<int> && is_invocable_r_v<void, int (*)()>);
static_assert(conjunction_v<true_type, is_base_of<Base, Derived>> && !conjunction_v<false_type, void> && disjunction_v<true_type, void>);
static_assert(negation_v<is_convertible<Base*, Derived*>> && integral_constant<int, 3>()() == 3);
static_assert(alignof(aligned_storage_t<3, 8>) == 8 && sizeof(aligned_union_t<1, char, double>) == 8);

template <class, class = void> struct has_common : false_type {};
template <class T> struct has_common<T, void_t<common_type_t<T, int>>> : true_type {};
static_assert(has_common<double>() && !has_common<Base>());

int main() {
    show<void>("void");
    show<nullptr_t>("nullptr_t");
    show<const unsigned>("const unsigned");
    show<double>("double");
    show<int[2][3]>("int[2][3]");
    show<int&>("int&");
    show<int&&>("int&&");
    show<int(int)>("int(int)");
    show<int Base::*>("int Base::*");
    show<Small>("Small");
    show<Either>("Either");
    show<Abstract>("Abstract");
    show<MoveOnly>("MoveOnly");
    show<Pinned>("Pinned");
}
