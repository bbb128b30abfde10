// Downcasts and cross casts that succeed and fail, through single and virtual inheritance.
#include <cstdio>

struct Node { virtual ~Node() {} };
struct Named : virtual Node { int name = 1; };
struct Sized : virtual Node { int size = 2; };
struct File : Named, Sized { int blocks = 3; };
struct Link : Named { int target = 4; };
struct HardLink : Link { int count = 5; };

int main(int argc, char**) {
    Node* nodes[5] = {new File, new Link, new HardLink, new Sized, new Node};
    long sum = 0;
    for (int i = 0; i < 2000000; i++) {
        Node* node = nodes[(i + argc) % 5];
        if (File* file = dynamic_cast<File*>(node)) sum += file->blocks;
        if (Named* named = dynamic_cast<Named*>(node)) {
            if (Sized* sized = dynamic_cast<Sized*>(named)) sum += sized->size;
            if (Link* link = dynamic_cast<Link*>(named)) sum += link->target;
        }
    }
    for (Node* node : nodes) delete node;
    std::printf("%ld\n", sum);
}
