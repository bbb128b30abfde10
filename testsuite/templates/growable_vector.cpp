// Checks a container template with placement new, out-of-line members, a nested iterator and emplacement.
#include <cstddef>
#include <cstdio>
#include <initializer_list>
#include <new>
#include <utility>

template <class T>
class Vector {
    T *items = nullptr;
    std::size_t count = 0, room = 0;
    void grow();
public:
    using value_type = T;
    class Reverse;
    Vector() = default;
    Vector(std::initializer_list<T> list) { for (const T &x : list) emplace(x); }
    Vector(const Vector &o) { for (const T &x : o) emplace(x); }
    Vector(Vector &&o) noexcept : items(std::exchange(o.items, nullptr)), count(std::exchange(o.count, 0)), room(o.room) {}
    ~Vector();
    template <class... Args> T &emplace(Args &&...args);
    T *begin() const { return items; }
    T *end() const { return items + count; }
    Reverse last() const;
};

template <class T>
class Vector<T>::Reverse {
    T *at;
public:
    explicit Reverse(T *p) : at(p) {}
    T *operator->() const { return at - 1; }
};

template <class T> typename Vector<T>::Reverse Vector<T>::last() const { return Reverse(end()); }
template <class U> Vector<U>::~Vector() {
    while (count) items[--count].~U();
    ::operator delete(items);
}
template <class T> void Vector<T>::grow() {
    T *fresh = static_cast<T *>(::operator new((room = room ? 2 * room : 1) * sizeof(T)));
    for (std::size_t i = 0; i < count; i++) {
        new (fresh + i) T(std::move(items[i]));
        items[i].~T();
    }
    ::operator delete(std::exchange(items, fresh));
}
template <class T> template <class... Args> T &Vector<T>::emplace(Args &&...args) {
    if (count == room) grow();
    return *new (items + count++) T(std::forward<Args>(args)...);
}

struct Item {
    int n;
    Item(int a, int b) : n(a * b) {}
    Item(Item &&o) : n(o.n) { std::printf("move %d\n", n); }
};

int main() {
    Vector<Vector<int>> rows{{1, 2}, {}, {3}};
    rows.emplace().emplace(4);
    rows.last()->emplace();
    for (auto &row : rows) {
        for (int n : row) std::printf("%d ", n);
        std::puts(";");
    }
    Vector<Item> items;
    for (int i = 1; i <= 3; i++) items.emplace(i, 10);
    std::printf("%d\n", items.last()->n);
}
