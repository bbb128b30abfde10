// Checks that a template's static is initialized after those that its initializer names, as under g++.
#include <cstdio>
int say(const char *n, int v) { std::printf("%s ", n); return v; }
template <class T> struct K {
    inline static int a = say("a", 1);
    inline static int b = say("b", a + 1);
    static int c, d;
};
template <class T> int K<T>::c = say("c", 3);
template <class T> int K<T>::d = say("d", c + 1);
template <class T> int e = say("e", 5);
template <class T> int f = say("f", e<T> + 1);
template <class T> inline int g = say("g", 5);
template <class T> inline int h = say("h", g<T> + 1);
int first = say("first", 0);
int main() { std::printf("%d %d %d %d\n", K<int>::b, K<int>::d, f<int>, h<int>); }
int last = say("last", 0);
