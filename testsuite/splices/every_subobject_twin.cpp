// every_subobject.cpp without reflection.
#include <cstdio>

struct Id { int id = 1; };
struct Point { int x = 2, y = 3; };
struct Secret : Point { int key = 4; };
struct Node : virtual Id { Secret secret; int weight = 5; };
struct Heavy : Node { long pad[4] = {}; };

int main() {
    Heavy heavy;
    heavy.id = 9;
    const Node &n = heavy;
    std::printf("{{(%d)}{{(%d)(%d)}(%d)}(%d)}\n", n.id, n.secret.x, n.secret.y, n.secret.key, n.weight);
}
