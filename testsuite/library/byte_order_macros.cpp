// Checks that the byte order macros have their values after <string>, as under g++.
#include <cstdio>
#include <string>

int main() {
#if __BYTE_ORDER == __BIG_ENDIAN || BYTE_ORDER == BIG_ENDIAN
    std::puts("big");
#elif __BYTE_ORDER == __LITTLE_ENDIAN && BYTE_ORDER == LITTLE_ENDIAN
    std::puts("little");
#endif
    std::printf("%d %d\n", LITTLE_ENDIAN, BIG_ENDIAN);
}
