// Checks that std::erase compares elements that are not const.
#include <cstdio>
#include <vector>
struct Item {
    int id;
    bool operator==(int v) { return id == v; }
};
int main() {
    std::vector<Item> v{{3}, {2}, {1}};
    std::erase(v, 2);
    printf("%zu\n", v.size());
}
