// queries.cpp without reflection.
#include <cstdio>

struct Tag { char tag; };
struct Record : Tag {
    int id;
    unsigned flags : 3, mode : 4;
    double weight;
    int twice() const { return 2 * id; }
};

int main() {
    std::printf("%s %s %s\n", "red", "blue", "?");
    Record r = {{'t'}, 21, 5, 9, 1.5};
    std::printf("id at %td size %zu\n", (char *)&r.id - (char *)&r, sizeof r.id);
    std::printf("weight at %td size %zu\n", (char *)&r.weight - (char *)&r, sizeof r.weight);
    std::printf("%d %d %d %d\n", 3, 3, 2, 1); // seen by the class, a friend, a derived class and anyone
    std::printf("%d %d %d %ld\n", r.id, r.mode, r.twice(), 4L * 2 + 4 * 1 + 3);
    std::printf("%g %g ", 1.0, 2.5);
    Tag tag = {'x'};
    std::printf("%c\n", ++tag.tag);
}
