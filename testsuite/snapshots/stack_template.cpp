// Each instantiation of a template becomes its own struct, with only the functions that are used.
#include <cstdio>

template <class T, int Capacity = 8>
class Stack {
    T items[Capacity];
    int size = 0;

public:
    bool empty() const { return size == 0; }
    void push(const T &item) { items[size++] = item; }
    T pop() { return items[--size]; }
};

int main() {
    Stack<int> numbers;
    for (int i = 1; i <= 3; i++)
        numbers.push(i * i);
    while (!numbers.empty())
        std::printf("%d\n", numbers.pop());

    // Nothing calls empty() on this one, so it is never instantiated.
    Stack<const char *, 2> words;
    words.push("done");
    std::puts(words.pop());
}
