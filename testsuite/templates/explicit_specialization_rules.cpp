// Explicit specialization and explicit instantiation, paragraph by paragraph.
#include <cstdio>

template <class... Ts> void show(const char *clause, Ts... values) {
    std::printf("%s:", clause);
    (std::printf(" %d", static_cast<int>(values)), ...);
    std::printf("\n");
}

// [temp.expl.spec]/1, 5 and 14: every kind of member, also one that the class defines.
template <class T> struct Outer {
    static int function() { return 0; }
    static int data;
    struct Nested { static constexpr int n = 0; };
    enum class Scoped : int;
    enum Plain : int;
    template <class U> struct Inner { static int get() { return 0; } };
    template <class U> static int generic(U) { return 0; }
    template <class U> static int variable;
};
template <class T> int Outer<T>::data = 0;
template <class T> template <class U> int Outer<T>::variable = 0;
template <> int Outer<int>::function() { return 1; }
template <> int Outer<int>::data = 2;
template <> struct Outer<int>::Nested { static int get(); };
template <> enum class Outer<int>::Scoped : int { value = 4 };
template <> enum Outer<int>::Plain : int { plain = 5 };
// [temp.expl.spec]/6: a specialized class is an ordinary one, whose members need no "template <>".
int Outer<int>::Nested::get() { return 3; }
// [temp.expl.spec]/15 to 17: one "template <>" for each level; the inner template may stay one.
template <> template <> int Outer<int>::Inner<char>::get() { return 1; }
template <> template <class U> struct Outer<char>::Inner { static int get(); };
template <> template <class U> int Outer<char>::Inner<U>::get() { return 2; }
template <> template <class U> int Outer<int>::generic(U) { return 3; }
template <> template <> int Outer<int>::generic(char) { return 4; }
// [temp.expl.spec]/13: without an initializer, a static member's specialization is only declared.
template <> int Outer<char>::data;
template <> template <> int Outer<int>::variable<char>;
int early() { return Outer<char>::data + Outer<int>::variable<char>; }
template <> int Outer<char>::data = 10;
template <> template <> int Outer<int>::variable<char> = 20;
// [temp.expl.spec]/3 and 4: in an enclosing namespace, and after a mere declaration of the template.
namespace far {
inline namespace v1 {
template <class T> int where();
template <class T> struct Late;
}
template <> int where<int>() { return 1; }
}
template <> int far::where<char>() { return 2; }
// [temp.expl.spec]/9
template <> struct far::Late<int>;
far::Late<int> *incomplete;
template <> struct far::Late<int> { static constexpr int n = 3; };
// [temp.expl.spec]/7: only a use that needs the definition comes too early.
template <class T> int used() { return 0; }
int unevaluated = sizeof(used<char>());
template <class T> int inTemplate() { return used<T>(); }
template <class T> struct Member { int n; Member() : n(0) {} };
struct Aggregate { Member<int> member; };
template <> int used<char>() { return 1; }
template <> int used<long>() { return 2; }
template <> Member<int>::Member() : n(4) {}
// [temp.expl.spec]/10: constraints choose the template.
template <class T> concept Byte = sizeof(T) == 1;
template <class T> concept Wide = sizeof(T) > 1;
template <Byte T> int sized(T) { return 1; }
template <Wide T> int sized(T) { return 2; }
template <> int sized(char) { return 3; }
// [temp.expl.spec]/11
template <class T> int twin(T) { return 1; }
int twin(int) { return 2; }
// [temp.expl.spec]/12: the specifiers are the specialization's own.
template <class T> consteval int own(T) { return 0; }
template <> int own(int value) { return value; }
template <class T> int gains() { return 0; }
template <> constexpr int gains<int>() { return 2; }
template <class T> int deleted(T) = delete;
template <> int deleted(int) { return 3; }
template <class T> [[noreturn]] int leaves(T);
template <> int leaves(int) { return 4; }
template <class T> constexpr int constant = 0;
template <> long constant<char> = 5;
template <class T> auto deduced(T) { return 0; }
template <> auto deduced(int) { return 6L; }
// [temp.expl.spec]/19: the template's default arguments serve.
template <class T> int fallback(T, int = 7) { return 0; }
template <> int fallback(char, int value) { return value; }

// [temp.explicit]/1, 2 and 4: each variable that is instantiated counts itself.
int instances;
template <class T> struct Counted {
    static int first;
    struct Nested { static int second; };
    template <class U> static int never;
    template <class U> static void unchecked() { U::missing(); }
    static void constrained() requires(sizeof(T) > 100) { T::missing(); }
    static void undefined();
};
template <class T> int Counted<T>::first = instances += 1;
template <class T> int Counted<T>::Nested::second = instances += 10;
template <class T> template <class U> int Counted<T>::never = instances += 1000;
template int Counted<char>::first;
template struct Counted<short>::Nested;
// [temp.explicit]/8 to 10 and 12: a class brings its members, but no templates and none that are constrained away.
extern template struct Counted<int>;
template struct Counted<int>;
template <> int Counted<long>::first = 0;
template struct Counted<long>;
// [temp.explicit]/5 and 7: after a specialization there is nothing to do.
template int used<char>();
template int used<char>();
// [temp.explicit]/6, and 7 again: the definition may come later.
template <class T> T table = {};
template <class T> auto automatic = T(8);
template <class T> int later(T);
template long table<long>;
template int automatic<int>;
template int later(char);
template <class T> int later(T) { return 9; }
// [temp.explicit]/10: a member class that is defined later is left alone.
template <class T> struct Early { struct Later; };
template struct Early<void>;
template <class T> struct Early<T>::Later { T member; };
// [temp.explicit]/11
template <class T> struct Ends {
    ~Ends() requires(sizeof(T) == 1) { instances += 100; }
    ~Ends() { T::missing(); }
};
template struct Ends<char>;
// [temp.explicit]/13, and [temp.spec.general]/6: neither default arguments nor access are checked.
template <class T> int lazy(T = T::missing) { return 10; }
template int lazy(int);
class Closed { struct Secret {}; };
template int later(Closed::Secret);

int main() {
    show("spec/1", Outer<int>::function(), Outer<int>::data, Outer<int>::Nested::get(), Outer<int>::Scoped::value, Outer<int>::plain);
    show("spec/1, others", Outer<long>::function(), Outer<long>::data, Outer<long>::Nested::n);
    show("spec/15", Outer<int>::Inner<char>::get(), Outer<char>::Inner<int>::get(), Outer<int>::generic(1), Outer<int>::generic('a'));
    show("spec/13", early());
    show("spec/3", far::where<int>(), far::where<char>(), far::Late<int>::n);
    show("spec/7", used<char>(), inTemplate<long>(), Aggregate().member.n);
    show("spec/10", sized(true), sized(1), sized('a'), twin<>(1), twin(1));
    constexpr int gained = gains<int>();
    show("spec/12", own(int(unevaluated > 0)), gained, deleted(1), leaves(1), constant<char>++, deduced(1), fallback('a'));
    show("explicit", instances, table<long>, automatic<int>, later('a'), lazy(1));
}
