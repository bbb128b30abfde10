// This file holds the helpers that scenes share. They stand in for the library, whose headers take long to compile.

package fuzz

// piece is a part of a prelude, and a regular expression for the names by which a program asks for it.
type piece struct{ name, text string }

// withPrelude puts before a text each piece that it, or a later piece, mentions.
func withPrelude(text string, pieces []piece) string {
	for i := len(pieces) - 1; i >= 0; i-- {
		if mentions(text, pieces[i].name) {
			text = pieces[i].text + "\n" + text
		}
	}
	return text
}

const mainFunction = "int main() { scene(); }\n"

var commonPieces = []piece{
	{"initializer_list", "#include <initializer_list>"},
	{"printf", `extern "C" int printf(const char *, ...);`},
	{"Id", "template <class T> using Id = T;"},
	{"Same", "template <class, class> constexpr bool Same = false;\ntemplate <class T> constexpr bool Same<T, T> = true;"},
	{"Box", "template <class T> struct Box { using type = T; };"},
	{"Name", `template <class T> struct Name { static void print() { printf(" other"); } };`},
	{"show", `template <class... T> void show() { ((Name<T>::print(), printf(";")), ...); }
#define NAME(text, inner, ...) struct Name<__VA_ARGS__> { static void print() { inner; printf(" " text); } };
template <> NAME("void", , void)
template <> NAME("bool", , bool)
template <> NAME("char", , char)
template <> NAME("short", , short)
template <> NAME("int", , int)
template <> NAME("unsigned", , unsigned)
template <> NAME("long", , long)
template <> NAME("unsigned long", , unsigned long)
template <> NAME("float", , float)
template <> NAME("double", , double)
template <> NAME("nullptr_t", , decltype(nullptr))
template <class T> NAME("const", Name<T>::print(), const T)
template <class T> NAME("*", Name<T>::print(), T *)
template <class T> NAME("&", Name<T>::print(), T &)
template <class T> NAME("&&", Name<T>::print(), T &&)`},
}
