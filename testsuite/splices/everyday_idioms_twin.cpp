// everyday_idioms.cpp without reflection.
#include <cstdio>

enum class Suit { clubs, hearts = 4 };
struct Card {
    int rank = 7;
    char mark = 'm';
    int copies = 2;
};
namespace table { int seats = 6; }
namespace room = table;
template <class T, int n> struct Row { T cells[n]; };
template <class T> T doubled(T x) { return 2 * x; }
constexpr int limit = 9;

const char *name(Suit value) { return value == Suit::clubs ? "clubs" : value == Suit::hearts ? "hearts" : "?"; }

int main() {
    using namespace table;
    Card card;
    std::printf("%s %s %d %d\n", name(Suit::hearts), name(Suit(1)), room::seats, seats);
    std::printf("%d\n%d\n", card.rank, card.copies);
    std::printf("%zu %zu %s\n", sizeof(char), sizeof(Row<char, 3>), "rank" "mark" "copies");
    Row<short, 2> pair = {{3, limit}};
    std::printf("%d %d %c\n", pair.cells[0], doubled<int>(pair.cells[1]), card.*&Card::mark);
}
