// Checks that member templates of a partial specialization that differs only by its constraint can be defined outside it.
#include <cstdio>

template <class T> concept Wide = sizeof(T) > 4;

template <class T> struct Box {
    template <class U> int width(U) const;
    template <class U> struct Lid;
};
template <Wide T> struct Box<T> {
    template <class U> int width(U) const;
    template <class U> struct Lid;
};

template <class T> template <class U> int Box<T>::width(U) const { return sizeof(U); }
template <Wide T> template <class U> int Box<T>::width(U) const { return 100 + sizeof(U); }
template <class T> template <class U> struct Box<T>::Lid { int id = 1; };
template <Wide T> template <class U> struct Box<T>::Lid { int id = 2; };

int main() {
    std::printf("%d %d\n", Box<int>().width('a'), Box<double>().width(1));
    std::printf("%d %d\n", Box<int>::Lid<char>().id, Box<double>::Lid<char>().id);
}
