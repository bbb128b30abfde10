// What g++'s ISO C headers declare beyond the standard, in a program that includes no other header.
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <signal.h>

int main() {
    char* text = static_cast<char*>(alloca(16));
    std::strcpy(text, "Needle");
    unsigned short seed[3] = {1, 2, 3};
    std::printf("%s %.6f %s\n", strcasestr(text, "EED"), erand48(seed), index(text, 'd'));
    FILE* file = std::tmpfile();
    std::fputs(text, file);
    fseeko(file, 2, SEEK_SET);
    std::printf("%ld %.4f\n", static_cast<long>(ftello(file)), j0(1.0));
    std::fclose(file);
    timespec resolution;
    std::printf("%d %d\n", clock_getres(CLOCK_MONOTONIC_RAW, &resolution), std::isnan(std::sqrt(2.0)));
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGCHLD);
    std::printf("%d\n", sigismember(&set, SIGCHLD));
}
