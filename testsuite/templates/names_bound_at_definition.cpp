// Checks what the names in a template mean where that depends on the definition, not on the arguments.
#include <cstdio>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace lib {
struct Tag {};
const char *which(Tag, long) { return "early"; }
const char *operator+(Tag, long) { return "early"; }
} // namespace lib

template <class T> struct Caller {
    lib::Tag member;
    static lib::Tag make() { return {}; }
    void run(T dependent) {
        lib::Tag list[1];
        auto [one] = list;
        std::printf("%s %s %s\n", which(member, 1), which(one, 1), member + 1);
        for (auto tag : list)
            std::printf("%s %s\n", which(tag, 1), which(tag, int(sizeof(T))));
        std::printf("%s %s\n", which(dependent, 1), dependent + 1);
        [](auto tag, lib::Tag fixed) { std::printf("%s %s\n", which(tag, 1), which(fixed, 1)); }(member, member);
    }
};

namespace lib {
const char *which(Tag, int) { return "late"; }
const char *operator+(Tag, int) { return "late"; }
} // namespace lib

int value = 1;
struct Plain {
    int value = 2;
};

template <class T> int local_class_with_dependent_base() {
    struct Local : T {
        int get() { return value; }
    };
    using Alias = Plain;
    struct Other : Alias {
        int get() { return value; }
    };
    return 10 * Local().get() + Other().get();
}

template <class T> struct Outer {
    using Fixed = Plain;
    int seen = 3;
    struct ByAlias : Fixed {
        int get() { return value; }
    };
    template <class U> int member();
};
template <class T> struct Wrapped : T {
    template <class U> int member();
};
template <> template <class U> int Wrapped<Plain>::member() { return value; }

// A template may name its own specializations before they can be defined.
template <int N> auto countdown() {
    if constexpr (N > 0)
        return countdown<0>() + N;
    else
        return 1L;
}

struct Later;
template <class T> int completed_later(Later *p) { return sizeof(T) + (p != nullptr); }

template <class... Ts> struct Tuple {
    using size_type = int;
    static constexpr int size = sizeof...(Ts);
    int twice() {
        Tuple<Ts...>::size_type n = Tuple<Ts...>::size;
        return 2 * n;
    }
    size_type scaled(size_type by);
};
template <class... Us> typename Tuple<Us...>::size_type Tuple<Us...>::scaled(size_type by) { return size * by; }

template <class... Ts> int packs_in_lambdas() {
    int total = 0;
    (
        [&] {
            using Element = Ts;
            Ts item{};
            total += sizeof(Element) + sizeof item + sizeof...(Ts);
        }(),
        ...);
    return total;
}

template <class T> int local_declarations(int n) {
    enum { Two = 2 };
    enum class Kind : char { Small, Large = Two };
    union {
        int whole;
        char part;
    };
    whole = 0;
    int sized[n];
    sized[0] = Two;
    int helper(int);
    using std::swap;
    swap(whole, sized[0]);
    typedef T Same;
    typedef T Same;
    return helper(whole) + int(Kind::Large) + sizeof(Same) + (__func__[0] == 'l');
}
int helper(int n) { return 100 * n; }

template <int N> struct Count {};
template <class T> struct Table {
    template <bool Constant> struct Cursor {
        std::conditional_t<Constant, const T *, T *> at;
    };
    static constexpr int columns = 3;
    Count<columns> width();
    int first(Cursor<false> cursor) { return *cursor.at; }
};
template <class T> Count<Table<T>::columns> Table<T>::width() { return {}; }

struct Any {
    template <class T> T as() { return T(2); }
};
template <int... I> int no_keyword_needed(Any *all) { return ((all + I)->as<int>() + ...); }

int main() {
    Any two[2];
    Table<int>().width();
    std::printf("%d %d\n", Table<int>().first({&value}), no_keyword_needed<0, 1>(two));
    Caller<lib::Tag>().run({});
    std::printf("%d %d %d\n", local_class_with_dependent_base<Plain>(), Outer<int>::ByAlias().get(), Wrapped<Plain>().member<int>());
    std::printf("%ld %d\n", countdown<2>(), completed_later<char>(nullptr));
    std::printf("%d %d %d\n", Tuple<int, char>().twice(), Tuple<int>().scaled(5), packs_in_lambdas<char, int>());
    std::printf("%d\n", local_declarations<short>(1));
}
