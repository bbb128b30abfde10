// Checks this and *this captures in methods, constructors and member initializers, with virtual bases.
#include <cstdio>

struct Base {
    int base = 100;
    virtual int bonus() const { return 1; }
protected:
    int guarded() const { return base / 10; }
};

class Account : public virtual Base {
    int balance = 5;
    static inline int fee = 2;
public:
    int initial = [this] { return balance * 2; }();
    int built;
    Account() : built([&] { return initial + base; }()) {}
    auto depositor() { return [this](int n) { balance += n - fee; return this; }; }
    auto implicit() const { return [&] { return balance + guarded() + bonus(); }; }
    auto snapshot() const { return [*this] { return balance + bonus(); }; }
    auto sandbox() { return [*this](int n) mutable { return balance += n; }; }
    auto nested() { return [this] { return [*this] { return [this] { return this->balance; }(); }; }; }
    auto generic() { return [this](auto n) { return describe(n); }; }
    int describe(int) { return balance; }
    static int describe(double) { return -1; }
};

struct Premium : Account { long pad[3] = {}; int bonus() const override { return 1000; } };

int main() {
    Premium account;
    auto deposit = account.depositor();
    auto live = account.implicit();
    auto frozen = account.snapshot();
    auto sandbox = account.sandbox();
    auto later = account.nested();
    std::printf("%d %d %d\n", account.initial, account.built, deposit(12) == &account);
    sandbox(1);
    std::printf("%d %d %d\n", live(), frozen(), sandbox(1));
    auto taken = later();
    deposit(102);
    std::printf("%d %d %d\n", taken(), account.generic()(1), account.generic()(1.0));
}
