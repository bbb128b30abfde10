// Checks that the parameters of a constructor, and the type of a conversion function, see their class's members in a
// definition outside it; and the lookups of a destructor's name.
#include <cstdio>
#include <initializer_list>

template <class T> struct Box {
    T item;
};

struct Widget {
    struct Part {
        int n;
    };
    Part part;
    Widget(::Box<Part> box);
    operator Box<Part>() const;
};
Widget::Widget(::Box<Part> box) : part(box.item) {}
Widget::operator Box<Part>() const { return {part}; }

template <class T> struct List {
    using value_type = T;
    int count;
    List(std::initializer_list<value_type> items);
    void destroy(T *p) { p->~value_type(); }
};
template <class T> List<T>::List(std::initializer_list<value_type> items) : count(int(items.size())) {}

struct Group {
    using value_type = int;
    ~Group() { std::puts("~Group"); }
};

int main() {
    Box<Widget::Part> box = Widget(Box<Widget::Part>{{4}});
    std::printf("%d %d\n", box.item.n, List<int>{1, 2, 3}.count);
    union Cell {
        Group group;
        ~Cell() {}
    } cell{};
    List<Group>({}).destroy(&cell.group);
}
