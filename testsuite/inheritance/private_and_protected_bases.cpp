// Checks conversions to non-public bases from inside, overriding through them, and the C-style cast that ignores access.
#include <cstdio>

struct Listener {
    virtual void notify(int) = 0;
    int heard = 0;
};
struct Buffer { int items[4] = {}, size = 0; void add(int n) { items[size++] = n; } };

struct Bell {
    Listener *listener = nullptr;
    void ring(int n) { listener->heard++; listener->notify(n); }
};

class Recorder : protected Buffer, Listener {
    void notify(int n) override { add(n * heard); }
public:
    using Buffer::size;
    explicit Recorder(Bell &bell) { bell.listener = this; }
    static Recorder &from(Listener &l) { return static_cast<Recorder &>(l); }
};

struct Player : Recorder {
    using Recorder::Recorder;
    const Buffer &tape() const { return *this; }
    int heard_by(::Listener &l) { return l.heard; }
};

struct Secret : private virtual Buffer { void fill() { add(9); } };
struct Open : public virtual Buffer {};
struct Either : Secret, Open {};

int main() {
    Bell bell;
    Player player(bell);
    bell.ring(5);
    bell.ring(6);
    std::printf("%d %d %d\n", player.size, player.tape().items[1], player.heard_by(*bell.listener));
    Listener *forced = (Listener *)&player;
    std::printf("%d %d\n", forced == bell.listener, (Player *)forced == &player);
    std::printf("%d\n", &Recorder::from(*forced) == &player);
    Either either;
    either.fill();
    Buffer &through_open = either;
    std::printf("%d %d\n", through_open.items[0], either.size);
}
