// g++: libstdc++ aligns an exception object to 16 bytes at most.
#include <cstdint>
#include <cstdio>

struct alignas(128) Wide {
    int value;
    explicit Wide(int value) : value(value) {
        if (value == 2) throw value;
    }
};

int main() {
    for (int i = 0; i < 4; i++) {
        try {
            throw Wide(i);
        } catch (const Wide &wide) {
            volatile std::uintptr_t address = reinterpret_cast<std::uintptr_t>(&wide);
            std::printf("%d at %d\n", wide.value, int(address % alignof(Wide)));
        } catch (int) {
            std::puts("constructor threw");
        }
    }
}
