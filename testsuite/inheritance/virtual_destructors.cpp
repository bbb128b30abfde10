// Checks deletion through every base, explicit destructor calls, and a pure virtual destructor.
#include <cstdio>
#include <new>

struct Member { const char *name; ~Member() { std::printf("~%s ", name); } };

struct Plain { Member m{"plain"}; };
struct Shared { Member m{"shared"}; virtual ~Shared() = 0; };
Shared::~Shared() = default;
struct First : Plain, virtual Shared { Member m{"first"}; };
struct Second : virtual Shared { Member m{"second"}; ~Second() override { std::printf("body "); } };
struct Lone { Member m{"lone"}; virtual ~Lone() {} };
struct All : First, Lone, Second { Member m{"all"}; };

struct Late : Plain { virtual ~Late() { std::printf("late "); } };
struct Later : Late { Member m{"later"}; };

int main() {
    delete static_cast<Shared *>(new All);
    std::puts("");
    delete static_cast<First *>(new All);
    std::puts("");
    delete static_cast<const Second *>(new All);
    std::puts("");
    delete static_cast<Lone *>(new All);
    std::puts("");
    delete static_cast<Late *>(new Later);
    std::puts("");
    delete[] new Second[2];
    std::puts("");
    alignas(All) unsigned char storage[sizeof(All)];
    Lone *lone = new (storage) All;
    lone->~Lone();
    std::puts("");
    Late *late = new (storage) Later;
    late->Late::~Late();
    std::puts("");
    Shared *none = nullptr;
    delete none;
}
