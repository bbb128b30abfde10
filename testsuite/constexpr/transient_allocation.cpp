// Memory that is allocated and freed within one constant expression.
#include <cstdio>

struct Node {
    int value;
    Node* next;
};
constexpr int sum_of_list(int n) {
    Node* head = nullptr;
    for (int i = 1; i <= n; ++i) head = new Node{i, head};
    int sum = 0;
    while (Node* node = head) {
        sum += node->value;
        head = node->next;
        delete node;
    }
    return sum;
}

class Stack {
    int* items = new int[0];
    int size = 0, capacity = 0;

public:
    constexpr ~Stack() { delete[] items; }
    constexpr void push(int item) {
        if (size == capacity) {
            int* larger = new int[capacity = 2 * capacity + 1]{};
            for (int i = 0; i < size; ++i) larger[i] = items[i];
            delete[] items;
            items = larger;
        }
        items[size++] = item;
    }
    constexpr const int* begin() const { return items; }
    constexpr const int* end() const { return items + size; }
};
constexpr int sum_of_squares(int n) {
    Stack stack;
    for (int i = 1; i <= n; ++i) stack.push(i * i);
    int sum = 0;
    for (int item : stack) sum += item;
    return sum;
}

struct Base {
    constexpr virtual ~Base() {}
};
struct Counted : Base {
    int& count;
    constexpr Counted(int& count) : count(count) {}
    constexpr ~Counted() override { ++count; }
};
constexpr int destructions() {
    int count = 0;
    Base* base = new Counted(count);
    delete base;
    delete[] new Counted[2]{count, count};
    return count;
}

int main() {
    constexpr int results[] = {sum_of_list(100), sum_of_squares(0), sum_of_squares(100), destructions()};
    for (int result : results) std::printf("%d\n", result);
}
