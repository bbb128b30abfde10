// Checks POSIX names of ISO C headers that are used before the first system header, and a header inside a namespace.
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>

struct Guard {
    sigjmp_buf target;
    struct sigaction saved;
};

#include <unistd.h>

namespace timing {
#include <sys/resource.h>

bool measured() {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_utime.tv_sec >= 0;
}
} // namespace timing

int main() {
    Guard guard;
    printf("%d %d %d\n", sigaction(SIGTERM, nullptr, &guard.saved), timing::measured(), getpid() > 0);
}
