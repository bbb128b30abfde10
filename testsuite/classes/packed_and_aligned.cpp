// The packed attribute together with alignments: of the class, of a member, of an empty member that takes no room,
// and of an enumeration.
#include <cstddef>
#include <cstdint>
#include <cstdio>

#define SHOW(T, m) std::printf(#T ": %zu %zu %zu\n", sizeof(T), alignof(T), offsetof(T, m))

struct __attribute__((packed, aligned(4))) Packet {
    char kind;
    int length;
};
struct __attribute__((packed)) Wire {
    char tag;
    alignas(4) int length;
    char end;
};
struct __attribute__((packed)) Weaker {
    char tag;
    int length __attribute__((aligned(2)));
};
struct __attribute__((packed)) Mixed {
    char tag;
    int loose;
    alignas(8) short strict;
    unsigned bits : 3;
};
struct OneMember {
    int first;
    char tag;
    int loose __attribute__((packed));
};
struct Base {
    int n;
};
struct __attribute__((packed)) Derived : Base {
    char tag;
    int loose;
};
struct Built {
    Built() : n(7) {}
    int n;
};
struct __attribute__((packed)) HoldsBuilt {
    char tag;
    Built built;
    char gap;
    int loose;
};
struct __attribute__((packed)) HoldsAnonymous {
    char tag;
    struct {
        char inner;
        int aligned;
    };
};
union __attribute__((packed, aligned(2))) Either {
    char bytes[5];
    int n;
};
#pragma pack(push, 1)
struct alignas(8) UnderPragma {
    char tag;
    int loose;
};
#pragma pack(pop)
struct Tag {};
struct Slot {
    [[no_unique_address]] alignas(16) Tag tag;
    char c;
};
enum alignas(16) Flag : char { off, on };
struct Flagged {
    char c;
    Flag flag;
};
struct __attribute__((packed)) PackedFlag {
    char c;
    Flag flag;
};

Flag global_flag;

bool aligned(const Flag &flag) { return reinterpret_cast<std::uintptr_t>(&flag) % 16 == 0; }

template <class T> long distance(const T &object, const void *member) {
    return static_cast<const char *>(member) - reinterpret_cast<const char *>(&object);
}

Packet packets[2] = {{'a', 1}, {'b', 2}};

int main() {
    SHOW(Packet, length);
    SHOW(Wire, length);
    SHOW(Weaker, length);
    SHOW(Mixed, strict);
    SHOW(OneMember, loose);
    SHOW(HoldsAnonymous, aligned);
    SHOW(Either, n);
    SHOW(UnderPragma, loose);
    SHOW(Slot, c);
    SHOW(Flagged, flag);
    SHOW(PackedFlag, flag);
    Derived derived{{1}, 'd', 2};
    HoldsBuilt holder{'h', {}, 'g', 3};
    std::printf("%zu %zu %ld\n", sizeof derived, alignof(Derived), distance(derived, &derived.tag));
    std::printf("%zu %zu %ld\n", sizeof holder, alignof(HoldsBuilt), distance(holder, &holder.built));
    Wire wire{'w', 4, 'e'};
    Mixed mixed{'m', 5, 6, 7};
    OneMember one{8, 'o', 9};
    UnderPragma under{'u', 10};
    HoldsAnonymous anonymous{};
    anonymous.aligned = 11;
    std::printf("%d %d %d %d\n", packets[1].length, derived.loose, holder.loose, holder.built.n);
    std::printf("%d %c %d %d %d\n", wire.length, wire.end, mixed.loose, mixed.strict, mixed.bits);
    std::printf("%d %d %d %zu\n", one.loose, under.loose, anonymous.aligned, alignof(Flag));
    Flag flag = on;
    std::printf("%d %d %d\n", aligned(flag), aligned(global_flag), aligned(on));
}
