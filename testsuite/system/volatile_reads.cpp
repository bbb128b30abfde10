// Each read of a volatile object happens once, also where its value is not used. The objects lie in a page
// that cannot be read, so a read is a signal.
// flags: -std=gnu++20
#include <csetjmp>
#include <csignal>
#include <cstdio>
#include <sys/mman.h>

struct Device {
    int status;
    int words[2];
    unsigned ready : 1;
};

volatile Device *device;
int table[4];
sigjmp_buf back;

void noticed(int) { siglongjmp(back, 1); }

void probe(const char *what, void (*access)()) {
    if (sigsetjmp(back, 1)) {
        std::printf("%s: read\n", what);
        return;
    }
    access();
    std::printf("%s: not read\n", what);
}

int main() {
    std::signal(SIGSEGV, noticed);
    device = static_cast<Device *>(mmap(nullptr, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    probe("pointer", [] { (void)(*device->words & 1); });
    probe("member", [] { (void)-device->status; });
    probe("element", [] { (void)(device->words[1] == 2); });
    probe("bit-field", [] { (void)!device->ready; });
    probe("conversion", [] { (void)(long)device->status; });
    probe("index", [] { (void)table[device->status]; });
    probe("comma", [] { table[0] = ((void)(device->status + 1), 2); });
    probe("right of &&", [] { (void)(device && device->status > 0); });
    probe("address", [] { (void)&device->status; });
}
