// Checks that a member pointer survives a round trip through an unrelated class, a const_cast and a byte copy.
// cflags: -Wno-cast-function-type
#include <cstdio>
#include <cstring>

struct Lead { long lead = 0; };
struct Counter { int n = 1; int add(int k) { return n += k; } };
struct Both : Lead, Counter { virtual int scale(int k) { return n * k; } };
struct Unrelated {};

struct Erased {
    void *object;
    void (Unrelated::*method)();
    int (*invoke)(const Erased &, int);
    int operator()(int k) const { return invoke(*this, k); }
};

#pragma GCC diagnostic ignored "-Wcast-function-type"

static Erased bind(Both &object, int (Both::*method)(int)) {
    struct Local {
        static int invoke(const Erased &e, int k) {
            return (static_cast<Both *>(e.object)->*reinterpret_cast<int (Both::*)(int)>(e.method))(k);
        }
    };
    return {&object, reinterpret_cast<void (Unrelated::*)()>(method), Local::invoke};
}

int main() {
    Both both;
    Erased add = bind(both, &Counter::add), scale = bind(both, &Both::scale);
    std::printf("%d\n", add(4));
    std::printf("%d %d\n", scale(3), bind(both, nullptr).method == nullptr);
    int Both::*data = &Counter::n;
    auto foreign = reinterpret_cast<char Unrelated::*>(data);
    const int Both::*fixed = reinterpret_cast<int Both::*>(foreign);
    both.*const_cast<int Both::*>(fixed) = 9;
    unsigned char bytes[sizeof data];
    std::memcpy(bytes, &data, sizeof data);
    int Both::*restored;
    std::memcpy(&restored, bytes, sizeof restored);
    std::printf("%d %d %zu\n", both.*restored, restored == fixed, sizeof(int (Both::*)(int)));
}
