// Checks that the class of the object decides what '<' after a member is, wherever the object is declared.
// cflags: -Wno-bool-compare
#include <cstdio>
#include <map>
#include <memory>
#include <vector>

struct Reader {
    template <int N> int size(int more) const { return 10 * N + more; }
    template <int N> static constexpr int width = N;
};
struct Shelf {
    int size = 1, width = 1;
};
struct Both : Reader {
    Shelf shelf;
};

constexpr int two = 2;
Reader make_reader(int) { return {}; }
auto from_parameter(const Reader &r) -> decltype(r.size<two>(0)) { return r.size<two>(1); }
auto from_other(const Shelf &s) -> decltype(s.size < two > (0)) { return s.size < two > (0); }

template <class T> struct Box {
    Reader reader;
    Shelf shelf;
    T other;
    template <int N> int own(int n) const { return N + n; }
    void show(const Box &same) const {
        std::printf("%d %d %d\n", reader.size<1>(2), this->reader.size<two>(3), same.own<two>(4));
        std::printf("%d %d\n", shelf.size < two > (0), other.size < two > (0));
        std::printf("%d %d %d\n", this->own<1>(1), Box(same).own<1>(2), static_cast<const Box *>(&same)->own<1>(3));
    }
};

template <int N> int value_dependent() { return make_reader(N).size<N>(N); }

int main() {
    std::vector<Reader> readers(1);
    std::vector<Shelf> shelves(1);
    std::map<int, Shelf> by_number{{1, {}}};
    for (auto &r : readers) std::printf("%d\n", r.size<two>(1));
    for (auto &s : shelves) std::printf("%d\n", s.size < two > (0));
    for (auto &[number, s] : by_number) std::printf("%d\n", s.size < two > (number));
    for (auto it = shelves.begin(); it != shelves.end() && it->size < two > (0); ++it) std::puts("less");
    if (auto p = std::make_unique<Reader>()) std::printf("%d\n", p->size<two && true>(5));
    auto a = Reader(), *b = a.size<1>(0) ? &a : nullptr;
    std::printf("%d %d\n", b->width<two> - 1, Shelf().width < two > -1);

    Both both;
    std::printf("%d %d\n", both.Reader::size<1>(1), both.shelf.size < two > (1));
    std::printf("%d %d\n", from_parameter(a), from_other({}));
    std::printf("%d\n", [r = Reader()] { return r.size<4>(0); }());
    std::printf("%d\n", [](auto s) -> decltype(s.size < two > (0)) { return s.size < two > (0); }(Shelf()));
    Box<Shelf>().show({});
    std::printf("%d\n", value_dependent<5>());
}
