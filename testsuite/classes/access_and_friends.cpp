// Checks private and protected access from members, friends, nested classes and derived classes.
#include <cstdio>

class Vault;
struct Auditor { int inspect(const Vault &) const; };
namespace bank { int total(const Vault &, const Vault &); }

class Vault {
    struct Key { int code; };
    int gold;
    static int opened;
    explicit Vault(int g) : gold(g) {}
    friend class Builder;
    friend int Auditor::inspect(const Vault &) const;
    friend int bank::total(const Vault &, const Vault &);
    friend void rob(Vault &v) { v.gold = 0; opened++; }
protected:
    Vault() : gold(5) {}
    int peek() const { return gold; }
    static int times() { return opened; }
public:
    Key key() const { return {gold + 1}; }
    bool richer(const Vault &other) const { return gold > other.gold; }
};
int Vault::opened = 0;

class Builder {
public:
    struct Helper { static Vault small() { return Vault(1); } };
    static Vault large() { return Vault(100); }
};

int Auditor::inspect(const Vault &v) const { Vault::Key k = v.key(); return k.code; }
int bank::total(const Vault &a, const Vault &b) { return a.gold + b.gold; }

class Branch : protected Vault {
    friend Vault &expose(Branch &b) { return b; }
public:
    int compare(const Branch &other) const { return peek() - other.peek() + Vault::times(); }
    static auto reader() -> int (Vault::*)() const { return &Branch::peek; }
};

int main() {
    Vault large = Builder::large(), small = Builder::Helper::small();
    auto key = large.key();
    std::printf("%d %d %d %d\n", key.code, Auditor().inspect(small), bank::total(large, small), large.richer(small));
    Branch a, b;
    rob(expose(b));
    std::printf("%d %d\n", a.compare(b), (large.*Branch::reader())());
}
