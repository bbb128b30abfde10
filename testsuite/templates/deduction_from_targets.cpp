// Deduction from the type that is wanted: for an address, a conversion or a declaration.
#include <cstddef>
#include <cstdio>

// Prints a type in postfix form: "int const*" is a pointer to const int.
template <class T> struct Spell { static void put() { std::printf("%s", T::name); } };
template <> struct Spell<int> { static void put() { std::printf("int"); } };
template <> struct Spell<char> { static void put() { std::printf("char"); } };
template <> struct Spell<long> { static void put() { std::printf("long"); } };
template <class T> struct Spell<const T> { static void put() { Spell<T>::put(); std::printf(" const"); } };
template <class T> struct Spell<T *> { static void put() { Spell<T>::put(); std::printf("*"); } };
template <class T> struct Spell<T &> { static void put() { Spell<T>::put(); std::printf("&"); } };
template <class T, int N> struct Spell<T[N]> { static void put() { Spell<T>::put(); std::printf("[%d]", N); } };
template <class T> struct Spell<T()> { static void put() { Spell<T>::put(); std::printf("()"); } };
template <class... Ts> void deduced() {
    std::printf(" <");
    const char *gap = "";
    ((std::printf("%s", gap), gap = ", ", Spell<Ts>::put()), ...);
    std::printf(">");
    (void)gap;
}
void no() { std::printf(" no"); }
void part(const char *clause) { std::printf("\n%s:", clause); }
template <class T> struct Id { using type = T; };
template <class T> struct Box {};

// [temp.deduct.funcaddr]/1, and [temp.deduct.type]/10 for forwarding references.
template <class R, class A> R both(A) { deduced<R, A>(); return R(); }
template <class T> void forwarding(T &&) { deduced<T>(); }
template <class... Ts> void pack(Ts &&...) { deduced<Ts...>(); }
template <class... Ts, class L> void last(Ts..., L) { deduced<L>(); }
template <class T = long> void untargeted() { deduced<T>(); }
template <class T> void variadic(T) { no(); }
template <class T> void variadic(T, ...) { deduced<T>(); }
struct Object {
    template <class T> void get(T) { no(); }
    template <class T> void get(T) const { deduced<T>(); }
};
// [temp.deduct.funcaddr]/2
template <class T> auto same(T value) { deduced<T>(); return value; }
template <class F> concept Addressable = requires { static_cast<F *>(same); };

// [temp.deduct.conv]/1 to 4
long store[2];
struct Value { template <class T> operator T() { deduced<T>(); return T(); } };
struct Named { template <class T> operator T() { deduced<T>(); return store[0]; } };
struct Reference { template <class T> operator T &() { deduced<T>(); return store[0]; } };
struct Constant { template <class T> operator const T &() { deduced<T>(); return store[0]; } };
// [temp.deduct.conv]/5
struct Pointer { template <class T> operator T *() { deduced<T>(); return nullptr; } };
struct Deep { template <class T> operator T **() { deduced<T>(); return nullptr; } };
struct Boxed { template <class T> operator Box<T> *() { deduced<T>(); return nullptr; } };
struct ToConst { template <class T> operator const T *() { deduced<T>(); return nullptr; } };
struct Member { template <class T> operator T *Object::*() { deduced<T>(); return nullptr; } };
template <class R, bool Quiet> using Function = R() noexcept(Quiet);
template <bool Quiet> struct Callable { template <class R> operator Function<R, Quiet> *() { deduced<R>(); return nullptr; } };
template <class To, class From> void convert() {
    if constexpr (requires(void (*take)(To)) { take(From()); }) {
        To result = From();
        (void)result;
    } else {
        no();
    }
}

// [temp.deduct.decl]/1 and 2: specializations, instantiations, friends and placement deallocation.
template <class T> void declared(T &&) { no(); }
template <> void declared(int &) { std::printf(" int&"); }
template <> void declared(int &&) { std::printf(" int&&"); }
template <class T> void ranked(T) { std::printf(" any"); }
template <class T> void ranked(T *) { std::printf(" pointer"); }
template <> void ranked(char *) { std::printf(" special"); }
template void ranked(long *);
template <class T> T result() { return 0; }
template <> char result() { return 1; }
template <class T> int peek(T &&);
class Secret {
    int value = 7;
    friend int peek<>(Secret &);
};
template <class T> int peek(T &&secret) { return secret.value; }
struct Fragile {
    Fragile() { throw 1; }
    template <class T> static void *operator new(std::size_t, T) { return store; }
    template <class T> static void operator delete(void *, T) { deduced<T>(); }
    template <class T> static void operator delete(void *, T *) { std::printf(" pointer"); }
};
template <class T> void place(T where) {
    try {
        new (where) Fragile;
    } catch (int) {
    }
}

int main() {
    int i = 0;
    part("funcaddr/1");
    static_cast<char (*)(long)>(both)(1);
    static_cast<void (*)(int &)>(forwarding)(i);
    static_cast<void (&)(int &&)>(forwarding)(1);
    static_cast<void (*)(int &, char &&)>(pack)(i, 'a');
    static_cast<void (*)(int &, char &&)>(pack<int &>)(i, 'a');
    static_cast<void (*)(int, char)>(last<int>)(1, 'a');
    static_cast<void (*)(int, ...)>(variadic)(1);
    (Object().*static_cast<void (Object::*)(char) const>(&Object::get))('a');
    auto alone = untargeted<>;
    alone();
    auto lambda = [](auto &&) {}; // its conversion is deduced from a pointer type, where nothing is adjusted
    convert<void (*)(int &), decltype(lambda)>();
    part("funcaddr/2");
    static_cast<long (*)(long)>(same)(1);
    std::printf(" %d %d", Addressable<int(int)>, Addressable<char(int)>);
    part("conv/1");
    Named().operator const long &(); Named().operator long &(); Reference().operator const long &();
    part("conv/2 to 4");
    convert<const long, Value>(); convert<const long &, Value>(); convert<long, Reference>(); convert<const long &, Reference>();
    convert<const long &, Constant>(); convert<long &, Constant>();
    part("conv/5");
    convert<const int *, Pointer>(); convert<int *const *, Deep>(); convert<const int **, Deep>();
    convert<const int *const *, Deep>(); convert<const Box<int> *, Boxed>();
    convert<const int *, ToConst>(); convert<int *, ToConst>(); convert<char *const Object::*, Member>();
    convert<int (*)(), Callable<false>>(); convert<int (*)() noexcept, Callable<true>>(); convert<int (*)() noexcept, Callable<false>>();
    part("decl");
    Secret secret;
    declared(i); declared(1); declared('a'); ranked(static_cast<char *>(nullptr)); ranked<char *>(nullptr); ranked(store);
    std::printf(" %d %d %d", result<char>(), result<int>(), peek(secret));
    place('a'); place(&i);
    std::printf("\n");
}
