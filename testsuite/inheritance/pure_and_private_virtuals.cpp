// Checks pure virtuals with bodies, functions made pure again, private overriders and virtual operators.
#include <cstdio>

class Task {
    virtual void prepare() { std::puts("default prepare"); }
    virtual int work(int) = 0;
public:
    int run(int n) { prepare(); return work(n); }
    virtual const char *describe() const = 0;
    virtual int operator()(int n) { return run(n); }
    virtual bool operator==(const Task &) const { return false; }
    virtual Task &operator=(const Task &) { std::puts("Task ="); return *this; }
    Task() { std::puts(Task::describe()); }
    virtual ~Task() noexcept = default;
};
const char *Task::describe() const { return "a task"; }

class Doubling : public Task {
    int work(int n) override { return 2 * n; }
public:
    const char *describe() const override { return Task::describe() + 2; }
    Doubling &operator=(const Task &) override { std::puts("Doubling = Task"); return *this; }
};

class Unfinished : public Doubling {
    void prepare() override = 0;
};

class Finished final : public Unfinished {
    void prepare() final { std::puts("own prepare"); }
    int operator()(int n) noexcept override { return n; }
    bool operator==(const Task &) const override { return true; }
};

int main() {
    Doubling d, other;
    Finished f;
    Task *tasks[] = {&d, &f};
    for (Task *t : tasks) {
        int ran = t->run(4), called = (*t)(5);
        std::printf("%s %d %d %d\n", t->describe(), ran, called, *t == *tasks[0]);
    }
    *tasks[0] = other;
    d = other;
    int final = 1, override = 2;
    std::printf("%d\n", final + override);
}
