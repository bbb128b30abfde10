// What POSIX adds to <signal.h>, members that are macros, enumerators, variables and callbacks of C headers.
#include <csignal>
#include <cstdio>
#include <getopt.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <arpa/inet.h>
#include <regex.h>
#include <unistd.h>

static volatile sig_atomic_t caught;
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

int main() {
    struct sigaction action = {};
    action.sa_handler = [](int number) { caught = number; };
    sigemptyset(&action.sa_mask);
    sigaction(SIGWINCH, &action, nullptr);
    raise(SIGWINCH);
    std::printf("caught %d\n", caught == SIGWINCH);

    int ends[2];
    if (pipe(ends) != 0) return 1;
    std::fflush(stdout);
    pid_t child = fork();
    if (child == 0) _exit(write(ends[1], "x", 1) == 1 ? 7 : 1);
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(ends[0], &ready);
    timeval limit{60, 0};
    int count = select(ends[0] + 1, &ready, nullptr, nullptr, &limit), status;
    waitpid(child, &status, 0);
    std::printf("ready %d %d, status %d\n", count, FD_ISSET(ends[0], &ready), WEXITSTATUS(status));

    pthread_t thread;
    int total = 1;
    auto work = [](void* sum) -> void* {
        pthread_mutex_lock(&mutex);
        *static_cast<int*>(sum) += 41;
        pthread_mutex_unlock(&mutex);
        return nullptr;
    };
    pthread_create(&thread, nullptr, work, &total);
    pthread_join(thread, nullptr);
    std::printf("total %d\n", total);

    void* page = mmap(nullptr, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    std::printf("mapped %d\n", page != MAP_FAILED);
    munmap(page, 4096);
    rusage usage;
    std::printf("usage %d\n", getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss > 0);

    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(0x1234);
    std::printf("port %x %d\n", address.sin_port, int(SOCK_DGRAM));

    regex_t pattern;
    regmatch_t match;
    regcomp(&pattern, "b+", REG_EXTENDED);
    regexec(&pattern, "abbbc", 1, &match, 0);
    regfree(&pattern);
    std::printf("match %d %d\n", match.rm_so, match.rm_eo);

    char name[] = "tool", flag[] = "--size=3";
    char* arguments[] = {name, flag, nullptr};
    const option options[] = {{"size", required_argument, nullptr, 's'}, {}};
    int found = getopt_long(2, arguments, "", options, nullptr);
    std::printf("option %c %s %d\n", found, optarg, optind);
}
