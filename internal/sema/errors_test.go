package sema_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/types"
)

// illFormed pairs a unit that g++ refuses with the start of our first error.
var illFormed = [][2]string{
	{`void f(int n){ [=](auto){ n = 1; }; }`, `cannot modify a read-only object`},
	{`union U{ const int m; }; U u;`, `use of deleted function`},
	{`auto x = x;`, `before the deduction of its type`},
	{`enum E{ a = sizeof(__underlying_type(E)) };`, `incomplete type 'E'`},
	{`template<class, int...> struct S; __make_integer_seq<S, 1, 2> *p;`, `cannot make an integer sequence`},
	{`template<class T> struct S{ S(T); }; template<class T> S(T) -> int;`, `must give a specialization of it`},
	{`template<class T> struct S{ void f(); }; template<class T, class U> void S<T>::f(){}`, `names no class template`},
	{`template<class T> struct S{ void f() noexcept; }; template<class T> void S<T>::f(){}`, `a different exception specification`},

	// In a template that is never instantiated:
	{`template<class T> void f(){ for (;;) []{ break; }; }`, `'break' is not in a loop or switch`},
	{`template<class T> struct A{ static int f(){ return m; } int m; };`, `invalid use of the non-static data member`},
	{`template<class T> struct A{ A(): nothing(1){} };`, `does not have a field or base named 'nothing'`},
	{`template<class T> struct A{ static int v; }; template<class T> long A<T>::v;`, `conflicting declaration`},
	{`template<class T> requires (sizeof(T) > 1) struct A; template<class T> struct A{};`, `different template parameters`},
	{`template<class T> void f(T = 1); template<class T> void f(T = 1){}`, `only the first declaration`},
	{`template<class T> void f(T) noexcept; template<class T> void f(T){}`, `a different exception specification`},
	{`struct S{ int n; }; template<class T> int f(S s){ return s.m; }`, `'S' has no member named 'm'`},
	{`struct S{}; void g(int); template<class T> struct A{ S s; void f(){ auto x = s; g(x); } };`, `no matching function for call to 'g(S)'`},
	{`template<class T> struct A{ int n; void f() const { n = 1; } };`, `cannot modify a read-only object`},
	{`template<class T> void f(T t){ t.g(nothing); }`, `'nothing' was not declared`},
	{`namespace n{} template<class T> void f(T t){ n::g(t); }`, `'g' is not a member of 'n'`},
	{`template<class T> struct A: T{ int f(){ return inherited; } };`, `'inherited' was not declared`},
	{`template<class T> struct A{ int n = nothing; };`, `'nothing' was not declared`},
	{`template<class T> struct A{ struct B{ void f(){ g(); } }; };`, `'g' was not declared`},
	{`template<class T> struct A{ friend void f(A){ g(1); } };`, `'g' was not declared`},
	{`template<class T> void f(){ struct L{ void m(){ g(1); } }; }`, `'g' was not declared`},
	{`auto l = [](auto x){ return x + nothing; };`, `'nothing' was not declared`},
	{`template<class T> void f(){ int *p = 1.5; }`, `cannot convert 'double' to 'int *'`},
	{`template<class T> void f(){ T a; T a; }`, `redeclaration of 'a'`},
	{`template<class T> void f(){ T::g<int>(); }`, `'template' must come before it`},
	{`template<class... T> void f(T... t){ [&]{ t; }; }`, `the parameter pack 't' is not expanded`},
	{`template<class... T> struct A: T{};`, `the parameter pack 'T' is not expanded`},
	{`template<class... T> void f(){ [](auto... x){ x; }; }`, `the parameter pack 'x' is not expanded`},
	{`template<class T> using A = int[nothing];`, `'nothing' was not declared`},
	{`template<class T> struct A{ void f(typename T::a); }; template<class T> void A<T>::f(typename T::b){}`, `no declaration matches`},
	{`template<int N> int f(int (&)[N + 1]){} template<int M> int f(int (&)[(M + 1)]){}`, `redefinition of`},
	{`template<class... T> struct A{ template<T... v> struct B{}; }; A<int, int>::B<1> b;`, `takes 2 arguments, not 1`},
	{`template<class A, class B> struct P{ P(A, B); }; template<class T> using Q = P<T *, T>; Q q(1, 2);`, `class template argument deduction`},

	{`template<class... T> void f(T...){ [&]{ 1); }(); } int main(){ f(1); }`, `expected ';'`},
	{`struct A{ A operator<=>(int) const; }; bool b = 1 < A{};`, `no match for 'operator<'`},
	{`template<class T> struct P{ T a,b; }; template<> struct P<int>{ int a; }; P p{1,2};`, `too many initializers for 'P<int>'`},
	{`struct A{ A(int){} }; struct B:A{}; B b;`, `use of deleted function 'B::B()'`},
	{`struct A{ int f(); }; int A::f() const {return 0;}`, `no declaration matches 'int A::f() const'`},
	{`void f(int a=1,int b);`, `a default argument is missing for parameter 2 of 'void f(int, int)'`},
	{
		`struct A{ static void f(){ g(); } void g(); };`,
		`cannot call the member function 'void A::g()' without an object`,
	},
	{`int f(){ int x; int x; }`, `redeclaration of 'x'`},
	{`void f(int x){ int x; }`, `redeclaration of 'x'`},
	{`enum class E{a}; int i=E::a;`, `cannot convert 'E' to 'int'`},
	{`enum E{a}; E e=1;`, `cannot convert 'int' to 'E'`},
	{`void* v; int*p=v;`, `cannot convert 'void *' to 'int *'`},
	{`struct A{ A a; };`, `field 'a' has incomplete type 'A'`},
	{`class A{ ~A(); }; void f(){ A a; }`, `'A::~A()' is private within this context`},
	{`struct A{ const int c; }; void f(A&a,A&b){a=b;}`, `use of deleted function 'A &A::operator=(const A &)'`},
	{`int& f(){ return 1; }`, `cannot bind a reference of type 'int &' to an rvalue of type 'int'`},
	{`struct A{ virtual void f()=0; }; void g(A a){}`, `parameter 'a' has abstract type 'A'`},
	{`struct A{ explicit A(int); }; A a=1;`, `cannot convert 'int' to 'A'`},
	{
		`namespace a{int x;} namespace b{int x;} using namespace a; using namespace b; int y=x;`,
		`reference to 'x' is ambiguous`,
	},
	{`struct A{ int x; int x; };`, `redeclaration of 'x'`},
	{`struct A{ void f(); int f; };`, `redeclaration of 'f'`},
	{`int a[2]={1,2,3};`, `too many initializers for 'int [2]'`},
	{`void f(){ int i; switch(i){ case i: ; } }`, `the case label is not a constant expression`},
	{`struct A{ A(){} ~A(int){} };`, `'~A' cannot have parameters`},
	{
		`struct A{int f();}; auto p=&A().f;`,
		`invalid use of the non-static member function 'int A::f()'; call it, or write '&A::f'`,
	},
	{`struct A{ friend void f(); }; void g(){ f(); }`, `'f' was not declared in this scope`},
	{
		`constexpr int f(){ static int x=0; return x; }`,
		`the constexpr function 'f' cannot define the static variable 'x'`,
	},
	{
		`struct N{ ~N(){} }; constexpr N f(){ return {}; }`,
		`the constexpr function 'f' cannot use the type 'N', which is not literal`,
	},
	{`constexpr int f(){ goto a; a: return 1; }`, `the constexpr function 'f' cannot contain 'goto'`},
	{`struct A{}; struct B:virtual A{ constexpr B(){} };`, `'B::B()' cannot be constexpr`},
	{
		`template<class T=int,class U> struct A;`,
		`the template parameter 'U' needs a default argument, as those before it have`,
	},
	{`template<class... T,class U> struct A;`, `the parameter pack 'T' must be the last template parameter`},
	{
		`template<class T> struct A{}; template<class T> struct A<T>{};`,
		`the partial specialization 'A<T>' specializes no argument`,
	},
	{
		`template<class T> struct A{}; template<class T> struct A<T*>{}; template<class T> struct A<T*>{};`,
		`redefinition of 'A<T*>'`,
	},
	{`template<class T> void f(T){} template<class U> void f(U){}`, `redefinition of 'void f(T)'`},
	{
		`template<template<class> class F> struct A{}; template<int> struct B{}; A<B> a;`,
		`the parameters of 'B' do not match those of template parameter 1`,
	},
	{`void f(){ int x; auto l=[x]{ x=1; }; }`, `'=' cannot modify a read-only object of type 'const int'`},
	{`void f(){ int x; auto l=[x](int x){}; }`, `'x' is both captured and a parameter of the lambda`},
	{`struct A{ int A; A(); };`, `the field 'A' has the same name as its class, which has a constructor`},
	{`struct A{ static int A; };`, `the static member 'A' has the same name as its class`},
	{`union U{ int a=1; int b=2; };`, `only one member of a union can have a default initializer`},
	{`void f(){ struct L{ template<class T> void g(); }; }`, `a local class cannot have a member template`},
	{`int operator""_x(int);`, `'int operator""_x(int)' has a parameter list that no literal operator may have`},
	{`struct A{ int operator+(int=1); };`, `'int A::operator+(int)' cannot have default arguments`},
	{`typedef void F() const; F g;`, `'void g() const' cannot have a cv-qualifier or ref-qualifier`},
	{
		`struct A{ virtual void f(){} }; struct B:A{ static void f(); };`,
		`the static member function 'void B::f()' cannot override a virtual function`,
	},
	{`extern "C" template<class T> void f();`, `template with C linkage`},
	{
		`template<class T> struct A{ void f(){ T t; t.x(); } }; template struct A<int>;`,
		`request for member 'x' in an expression of type 'int', which is not a class`,
	},
	{`struct A{ protected: A(){} }; struct B:A{ void f(){ A a; } };`, `'A::A()' is protected within this context`},
	{`int f(int(&)[2]); int a[3]; int x=f(a);`, `no matching function for call to 'f(int [3])'`},
	{`struct A{ int i; }; int A::*p=&A::i; long A::*q=p;`, `cannot convert 'int A::*' to 'long A::*'`},
	{`auto f(); int x=f();`, `use of 'auto f()' before the deduction of its return type`},
	{`struct S{ auto x=1; };`, `'auto' is not allowed here`},
	{`void f(){ const int c=1; int&r=c; }`, `binding a reference of type 'int &' to 'const int' discards qualifiers`},
	{`const int**a; int**b; void f(){ a=b; }`, `cannot convert 'int **' to 'const int **'`},
	{`struct A{ A(A&&); }; void f(A&a){ A b=a; }`, `use of deleted function 'A::A(const A &)'`},
	{
		`template<class T> concept C=false; template<C T> struct A{}; A<int> a;`,
		`the constraints of 'A' are not satisfied by <int>`,
	},
	{`template<class T> struct A{ static_assert(sizeof(T)==1); }; A<int> a;`, `static assertion failed`},
	{`struct A{ int x; }; bool b=A{}==A{};`, `no match for 'operator==' (the operand types are 'A' and 'A')`},
	{`void f(){ for(int i:5); }`, `cannot iterate over 'int'`},
	{`enum E{a,a};`, `redeclaration of 'a'`},
	{`struct B{}; struct A:B{ A():B(),B(){} };`, `'B' is initialized twice`},
	{
		`template<class T> struct A{}; template struct A<int>; template struct A<int>;`,
		`duplicate explicit instantiation of 'A<int>'`,
	},
	{
		`template<double*p> struct A{}; void f(){ double d; A<&d> a; }`,
		`the template argument is not a constant expression`,
	},
	{`template<const char*p> struct A{}; A<"x"> a;`, `a template argument cannot refer to a string literal`},
	{
		`class P{ int x; public: constexpr P():x(0){} }; template<P p> struct A{}; A<P{}> a;`,
		`'P' cannot be the type of a template parameter`,
	},
	{
		`struct A{ static const float f=1; };`,
		`the in-class initializer of static member 'f' needs 'constexpr' or 'inline'`,
	},
	{`void f() noexcept; void f();`, `the declaration of 'void f()' has a different exception specification`},
	{`struct A{ void f(int x=this->y); int y; };`, `'this' can be used only in a non-static member function`},
	{`void f(int a,int b=a);`, `the local variable 'a' cannot be used here`},
	{
		`template<class T> struct B{void g();}; template<class T> struct D:B<T>{ void f(){ g(); } };`,
		`'g' was not declared in this scope`,
	},
	{
		`struct A{ operator int(); operator long(); }; double d=A();`,
		`the conversion from 'A' to 'double' is ambiguous`,
	},
	{`int f(); int x=sizeof(f);`, `the operand of 'sizeof' has incomplete type 'int ()'`},
	{`struct A{ mutable static int x; };`, `invalid declaration of variable 'x'`},
	{`void f(){ try{}catch(int x){ int x; } }`, `redeclaration of 'x'`},
	{`inline int main(){}`, `'::main' cannot be static, inline or constexpr`},
	{`struct A; A* p; void f(){ p++; }`, `what the pointer points to has incomplete type 'A'`},
	{
		`struct A{ bool operator==(const A&) = default; int x; };`,
		`the defaulted 'bool A::operator==(const A &)' must compare const objects`,
	},
	{
		`struct A{ ~A(); }; struct B{ A a; }; constexpr B b{};`,
		`constexpr variable 'b' has the type 'const B', which is not literal`,
	},
	{`void f(){ auto x={1,2.0}; }`, `cannot deduce 'auto' from '{...}'`},
	{
		`template<class T> struct A{ T t; A(int); }; template<class T> A<T>::A(long){}`,
		`no declaration matches 'A<T>::A(long)'`,
	},
	{
		`struct A{ private: struct I{}; }; template<class T> void f(T){ A::I i; } int main(){f(1);}`,
		`'A::I' is private within this context`,
	},
	{
		`template<class T=int> struct A; template<class T=int> struct A{};`,
		`the default argument of the template parameter 'T' is given again`,
	},
	{`struct A{ int f() &; int f(); };`, `'int A::f()' cannot be overloaded with 'int A::f() &'`},
	{`void f(){ int a[2],b[2]; a=b; }`, `'=' cannot modify something of type 'int [2]'`},
	{`struct X{ enum E:int; }; enum X::E:long{};`, `conflicting declaration of 'E'`},
	{
		`consteval int f(int x){return x;} int g(int y){return f(y);}`,
		`the call to the consteval function 'f' is not a constant expression`,
	},
	{
		`template<class T> struct A{ void f(); void f(); };`,
		`'void A<T>::f()' cannot be overloaded with 'void A<T>::f()'`,
	},
	{`struct B{ void f(); }; struct D:B{ using B::f; using B::f; };`, `the using-declaration for 'f' is repeated`},
	{`void f(){ static_cast<int&>(1); }`, `invalid static_cast from 'int' to 'int &'`},
	{
		`struct A{virtual ~A();}; struct B:private A{}; A* f(B*b){ return dynamic_cast<A*>(b); }`,
		`'A' is an inaccessible base of 'B'`,
	},
	{`template<class T> void f(T&&); int main(){ f({1}); }`, `no matching function for call to 'f({...})'`},
}

func checkText(t *testing.T, text string) []*diag.Diagnostic {
	t.Helper()
	unit, diagnostics := preprocess.Run(new(source.Set), "test.cpp", text, preprocess.Options{})
	require.Empty(t, diagnostics)
	_, diagnostics = sema.Check(unit, sema.Options{Layout: layout.New(types.LP64(), layout.Itanium)})
	return diagnostics
}

func TestIllFormedUnits(t *testing.T) {
	for _, row := range illFormed {
		diagnostics := checkText(t, row[0])
		if assert.NotEmpty(t, diagnostics, row[0]) {
			assert.Contains(t, diagnostics[0].Message, row[1], row[0])
		}
	}
}

// wellFormed are units that g++ accepts, and that cannot be run.
var wellFormed = []string{
	// A new-expression does not need the destructor.
	`struct I; template<class T> struct O{ ~O(){ static_assert(sizeof(T)); } }; struct B{ B(); O<I> o; }; B *f(){ return new B; }`,
	`struct A{ A() noexcept(false) = default; }; static_assert(!noexcept(A()) && __is_trivially_constructible(A));`,
	// A generic lambda sees a copy as const, and a local class does not see the rest of its block.
	`struct A{ int get(); A *get() const; }; void f(A a){ [=](auto){ a.get()->get(); }; [=](auto) mutable { int n = a.get(); }; }`,
	`int *p; template<class T> void f(){ struct L{ int get(){ return *p; } }; int p; }`,
	`template<class T> struct A{ using F = int(int); F f; }; template<class T> int A<T>::f(int n){ return n; } int n = A<int>().f(1);`,
	`struct C{ C(int); operator short(); bool operator==(const C &) const; };
	template<class T> concept Compares = requires(T t){ 'c' != t; }; static_assert(!Compares<C>);`,
	`template<class T> struct A{ template<bool> struct It; It<true> first; template<bool B> struct It{ T p[B]; }; }; A<int> a;`,
	// What a template needs may be defined after it, or be refused if it is never instantiated.
	`struct L; template<class T> int f(L *p){ return p->n; } struct L{ int n; }; int n = f<int>(nullptr);`,
	`template<class T> void f(){ __int128 wide = 0; __builtin_unknown(wide, T()); }`,
	`template<class... T> struct A: T...{ using typename T::U...; }; template<class U> struct B: U{ using typename U::V; };`,
}

func TestWellFormedUnits(t *testing.T) {
	for _, text := range wellFormed {
		assert.Empty(t, checkText(t, text), text)
	}
}
