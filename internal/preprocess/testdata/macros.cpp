// Each part of this file must give the tokens that "g++ -E" gives.
#define STR(...) #__VA_ARGS__
#define XSTR(...) STR(__VA_ARGS__)
#define CAT(a, b) a##b
#define XCAT(a, b) CAT(a, b)
#define ID(x) x
#define EMPTY
#define LP (

// Rescanning and self-reference.
#define self self + 1
#define ping pong !
#define pong ping ?
#define twice(x) x * again
#define again(x) twice(x)
self ID(self) ID(ID(ping)) twice(2)(9) ID(ID)(3) ID EMPTY (4) ID(ID LP 5))
#define open ID(open
open) ID
(across
 lines) ID
#define between 1
(between)
#define DEFER(f) f EMPTY
#define ANSWER() 42
DEFER(ANSWER)() ID(DEFER(ANSWER)())

// Stringizing.
STR(  a  +b  "q\n" '\'' \n /* c */ , d
e ) STR() XSTR(EMPTY a EMPTY+EMPTY b) XSTR(ID( x )ID(y) ID(z)) STR(R"(a
"b")") STR(<: and %:%:) XSTR(self) XSTR(a CAT(,)b CAT(, c)) XSTR([ID()] [ ID()])

// Pasting.
CAT(1, 2) CAT(, x) CAT(x, ) CAT(, ) CAT(<, <=) CAT(L, "w") CAT(1e, +) CAT(a b, c d) CAT(se, lf) XCAT(self, 0)
CAT(EMPTY, 1) XCAT(EMPTY, 1) CAT(I, D)(6) CAT("s", _x) CAT(., 5) CAT(an, d)
#define THREE(a, b, c) a ## b ## c
THREE(1, , 3) THREE(, , 3) THREE(, , ) THREE(x, y, z)
#define HASHES # ## #
XSTR(a HASHES b)
#define WIDE(x) L ## #x
WIDE(text)

// Variable arguments.
#define LOG(f, ...) log(f __VA_OPT__(,) __VA_ARGS__)
LOG(a) LOG(a,) LOG(a, EMPTY) LOG(a, (b, c), d)
#define GNU(f, rest...) log(f, ## rest)
GNU(a) GNU(a,) GNU(a, b, c) GNU(a, GNU(b))
#define ONLY(...) f(0, ## __VA_ARGS__)
ONLY() ONLY(1)
#define GLUE(x, ...) x ## __VA_OPT__(x ## x y) ## z
GLUE(a) GLUE(a, 1) GLUE(, 1)
#define EDGE(x, ...) __VA_OPT__(p x ## x) ## q
EDGE(, 1) EDGE(r, 1)
#define SHOW(x, ...) #__VA_OPT__(x  ## x (x))
SHOW(a) SHOW(a, 1) SHOW(, 1)
#define EACH(f, ...) __VA_OPT__(ID(ID(ID(STEP(f, __VA_ARGS__)))))
#define STEP(f, x, ...) f(x) __VA_OPT__(AGAIN PARENS(f, __VA_ARGS__))
#define AGAIN() STEP
#define PARENS ()
EACH(STR, 1, 2, 3)

// Conditions.
#if -1 < 0u || (0 && 1 / 0) || '\377' > 0 || (1 ? -1 : 0u) < 0 || unknown || !true
wrong
#elif (1 << 63) < 0 and not defined nothing && defined(ID) && -7 / 2 == -3 && -7 % 2 == -1 && 8 >> -1 == 16
right
#elif 1 / 0
#else
wrong
#endif
#if 0
it's skipped
/*
#endif */
#bogus
#if garbage (
#else
#endif
#else
right
#endif
#define HAS defined(ID)
#if HAS && 0xFFFFFFFFFFFFFFFF > 0 && (2, 3) == 3 && 1'0 == 0b1010 && ~0 == -1 && 1 - 2 - 3 == -4
right
#endif
ID(
#ifdef ID
inside
#endif
)
/* before */ %: /* within
*/ define DIGRAPH <%%>
DIGRAPH
#

// Scanning.
a+++++b x<::y> z<:::w <::> 1..2 0x1e+1 ...... ->* <=> .* u8'a' u8R"-(a\
b)-" "%" "d"ID(x) "s"_suffix spl\
iced "str\
ing" // comment \
continued
__LINE__ ID(__LINE__) __COUNTER__ ID(__COUNTER__) __INCLUDE_LEVEL__ __cplusplus
#line 500 "dir\\name.y"
__LINE__ __FILE__
#pragma push_macro("EMPTY")
#undef EMPTY
EMPTY
_Pragma("pop_macro(\"EMPTY\")") EMPTY end
