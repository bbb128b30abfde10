// The program's names stay clear of all that the system's headers declare or define.
#include <cstdio>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

struct Version {
    int major, minor;
};
int read(Version v) { return v.major; }
static int sleep(const char* text) { return text[0]; }
namespace {
struct link {
    int next;
};
} // namespace
enum class S { IFDIR = 5 };

int main() {
    int pause = read(Version{3, 4}), makedev = sleep("a");
    struct link node = {static_cast<int>(S::IFDIR)};
    std::printf("%d %d %d %u %d\n", pause, makedev, node.next, major(makedev(8, 1)), S_IFDIR);
    return static_cast<int>(sleep(0u));
}
