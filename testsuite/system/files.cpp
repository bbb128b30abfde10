// POSIX headers from the system, before and after the built-in ones that declare the same types.
#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

class File {
public:
    File(const char* path, int flags) : fd(open(path, flags, S_IRUSR | S_IWUSR)) {}
    ~File() { close(fd); }
    ssize_t write(const std::string& text) { return ::write(fd, text.data(), text.size()); }
    struct stat status() const {
        struct stat s {};
        fstat(fd, &s);
        return s;
    }

private:
    int fd;
};

void report(FILE* out, const timespec& changed) { std::fprintf(out, "recent %d\n", changed.tv_sec <= std::time(nullptr) + 5); }

int main() {
    mkdir("box", 0700);
    for (std::string name : {"b", "a"}) {
        File file(("box/" + name).c_str(), O_CREAT | O_WRONLY);
        file.write("hello " + name);
        auto status = file.status();
        std::printf("%ld %d %d\n", static_cast<long>(status.st_size), S_ISREG(status.st_mode), status.st_mtime > 0);
        report(stdout, status.st_mtim);
    }
    std::vector<std::string> names;
    DIR* dir = opendir("box");
    while (dirent* entry = readdir(dir))
        if (entry->d_name[0] != '.') names.push_back(entry->d_name);
    closedir(dir);
    std::sort(names.begin(), names.end());
    for (auto& name : names) std::printf("%s %d\n", name.c_str(), unlink(("box/" + name).c_str()));
    int missing = access("box/a", R_OK);
    std::printf("%d %d\n", missing, errno == ENOENT);
    std::printf("%zu %zu\n", sizeof(struct stat), sizeof(dirent));
    return rmdir("box");
}
