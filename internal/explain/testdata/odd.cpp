// What is easily got wrong: </script><script>window.injected = true</script> <!-- {{script}} & "quotes"
template <class T, char C> struct Box {
    T value;
    virtual bool operator<(const Box &) const { return false; }
    virtual ~Box() = default;
};
namespace geo {
struct Größe : virtual Box<int, '<'> {
    union {
        int whole;
        char bytes[4];
    };
    Größe() : Größe(1) {}
    explicit Größe(int n) : whole(n) {}
};
} // namespace geo
union Either {
    char small;
    double large;
};
struct Empty {};
struct Tight : private Empty {
    [[no_unique_address]] Empty none;
    int : 3;
    int flag : 2;
    alignas(16) char aligned;
};
struct Never;

int main() {
    struct Local : geo::Größe {} local;
    auto length = [](const char *text) { return *text; };
    return length("</script><img src=x onerror='window.injected = true'>") - '<' + local.whole - 1;
}
