// Checks the transforming traits, invocation traits, numeric_limits and the helpers of <utility>.
#include <cstdio>
#include <limits>
#include <type_traits>
#include <utility>

using namespace std;

enum class Small : unsigned char { one = 1 };
struct S { int n; long get(char) const noexcept; };

#define SAME(...) printf("%d", is_same_v<__VA_ARGS__>)

template <class T> void limits() {
    using L = numeric_limits<T>;
    printf("%d %d %d %Lg %Lg %Lg\n", L::is_signed, L::is_integer, L::digits, (long double)L::lowest(), (long double)L::max(), (long double)L::epsilon());
}

int main() {
    SAME(decay_t<const int (&)[2]>, const int *), SAME(decay_t<int(char)>, int (*)(char));
    SAME(remove_cv_t<const int *volatile>, const int *), SAME(remove_cvref_t<const S &&>, S);
    SAME(add_pointer_t<int &>, int *), SAME(add_rvalue_reference_t<int &>, int &), SAME(add_lvalue_reference_t<void>, void);
    SAME(make_unsigned_t<const long>, const unsigned long), SAME(make_signed_t<char>, signed char);
    SAME(underlying_type_t<Small>, unsigned char), SAME(remove_all_extents_t<S[1][2]>, S);
    SAME(common_type_t<char, short, float>, float), SAME(common_type_t<int, unsigned>, int);
    SAME(invoke_result_t<decltype(&S::get), S *, int>, long), SAME(invoke_result_t<int S::*, S>, int &&);
    printf(" %zu %zu\n", rank_v<int[2][3]>, extent_v<int[2][3], 1>);
    printf("%d %d ", is_invocable_v<int (*)(int), char>, is_invocable_r_v<S, int (*)(int), int>);
    printf("%d %d\n", conjunction_v<true_type, is_enum<Small>>, disjunction_v<false_type, negation<is_scalar<Small>>>);
    limits<bool>();
    limits<char>();
    limits<unsigned short>();
    limits<long long>();
    limits<float>();
    limits<double>();
    int a[2] = {1, 2}, b[2] = {3, 4};
    swap(a, b);
    auto p = make_pair(a[0], "text");
    pair<long, const char *> q = p;
    int old = exchange(p.first, 9);
    printf("%d %d %ld %s %d\n", old, get<0>(p), q.first, as_const(q).second, pair(1, 2) < pair(1, 3));
    printf("%d %d\n", cmp_less(-1, 1u), in_range<unsigned char>(256));
}
