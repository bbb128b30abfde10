// Checks std::move, forward, exchange, swap and move_if_noexcept on move-only and copyable types.
#include <cstdio>
#include <type_traits>
#include <utility>

class File {
    int fd;
public:
    explicit File(int n = -1) : fd(n) {}
    File(File &&o) noexcept : fd(std::exchange(o.fd, -1)) {}
    File &operator=(File &&o) noexcept { File(std::move(o)).swap(*this); return *this; }
    ~File() { if (fd >= 0) std::printf("close %d\n", fd); }
    void swap(File &o) noexcept { std::swap(fd, o.fd); }
    int get() const { return fd; }
};

struct Session {
    File log, data[2];
    File take() && { return std::move(log); }
};

template <bool Safe> struct Probe {
    const char *how = "fresh";
    Probe() = default;
    Probe(const Probe &) : how("copied") {}
    Probe(Probe &&) noexcept(Safe) : how("moved") {}
};

template <class T> const char *pass(T &&x) { return std::decay_t<T>(std::forward<T>(x)).how; }
static File relay(File &&f) { return std::move(f); }
static std::pair<File, int> open(int n) { return {File(n), n * 2}; }

int main() {
    File a(1), b(2);
    std::swap(a, b);
    a = relay(std::move(b));
    std::printf("%d %d\n", a.get(), b.get());
    Session s{std::move(a), {File(3), File(4)}};
    Session t = std::move(s);
    s = Session{File(5), {File(), File()}};
    t = std::move(s);
    std::printf("%d\n", std::move(t).take().get());
    auto [file, size] = open(6);
    File kept = std::move(file);
    std::printf("%d %d %d\n", file.get(), kept.get(), size);
    Probe<true> safe;
    Probe<false> risky;
    std::printf("%s %s %s\n", pass(safe), pass(std::move(safe)), pass(std::move(std::as_const(safe))));
    std::printf("%s %s\n", pass(std::move_if_noexcept(safe)), pass(std::move_if_noexcept(risky)));
}
