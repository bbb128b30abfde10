// Value-initialization zeroes all bytes of a union, not only those of its first member.
#include <cstdio>
#include <cstring>
#include <new>

union Number {
    char small;
    long long large[2];
};
struct Leading {
    Number number;
    int tag;
};
struct Trailing {
    int tag;
    Number number;
};
struct Built {
    Number number;
    int tag = 1;
};
struct Member {
    Number number;
    Member() : number() {}
};

void show(const Number &n) {
    const unsigned char zeros[sizeof n] = {};
    std::printf("%d", std::memcmp(&n, zeros, sizeof n) == 0);
}

Number made() { return Number(); }

Number global = Number();

int main() {
    Number local = Number();
    show(local);
    show(Number());
    show(made());
    show(global);
    show(Leading().number);
    show(Trailing().number);
    show(Built().number);
    show(Member().number);
    const Trailing listed = {1, Number()};
    show(listed.number);
    Number pair[2] = {Number(), Number()};
    show(pair[1]);
    std::memset(&local, 0xff, sizeof local);
    local = Number();
    show(local);
    std::memset(&local, 0xff, sizeof local);
    show(*new (&local) Number());
    std::puts("");
}
