// Checks that a virtual base is found whether the complete type is known, a member, an element or unknown.
#include <cstdio>

struct Top { int i = 1; virtual int get() const { return i; } };
struct Left : virtual Top { int l = 2; int get() const override { return i * 10 + l; } };
struct Right : virtual Top { int r = 3; void set(int n) { i = n; } };
struct Bottom : Left, Right { int b = 4; };
struct Holder { char tag = 'h'; Left member; Left array[2]; };

static long distance(const Left &left) {
    const Top &top = left;
    return reinterpret_cast<const char *>(&top) - reinterpret_cast<const char *>(&left);
}
static Top *up(Right *r) { return r; }
static int from_member(Holder &h) { Top &t = h.member; return t.get(); }
static int walk(const Left *first, const Left *last) {
    int sum = 0;
    for (; first != last; ++first) sum += first->get();
    return sum + int(sizeof *first);
}

int main() {
    Left left;
    Bottom bottom;
    Holder holder;
    std::printf("%ld %ld %ld\n", distance(left), distance(bottom), distance(holder.array[1]));
    std::printf("%zu %zu %zu %zu\n", sizeof(Top), sizeof left, sizeof bottom, sizeof holder);
    bottom.set(7);
    Right &right = bottom;
    std::printf("%d %d %d %d\n", bottom.Left::i, right.get(), up(&bottom)->get(), bottom.get());
    std::printf("%d %d\n", up(&bottom) == static_cast<Left *>(&bottom), up(nullptr) == nullptr);
    holder.member.i = 5;
    holder.array[1].i = 6;
    std::printf("%d %d\n", from_member(holder), walk(holder.array, holder.array + 2));
    Left sliced = bottom;
    Left *heap = new Left[3];
    heap[2] = sliced;
    std::printf("%ld %d %td\n", distance(sliced), walk(heap, heap + 3), &heap[2] - heap);
    delete[] heap;
}
