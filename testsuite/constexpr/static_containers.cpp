// Large static objects whose constructors are constexpr, whether or not their values are constants.
#include <array>
#include <bitset>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

struct Stack { int top = -1; int items[1000]; };
extern Stack stack;
int top_before = stack.top;
Stack stack;

std::vector<int> numbers(2000000, 7);
std::vector<std::vector<long>> matrix(500, std::vector<long>(500));
std::vector<int> adjacent[200000];
std::pair<int, int> edges[1000000];
std::array<std::array<int, 1000>, 1000> board{};
std::bitset<10000000> seen;
std::string words[1000];

int main() {
    adjacent[199999].push_back(1);
    std::printf("%d %d %d %ld\n", top_before, stack.items[999], numbers.back(), matrix[499][499]);
    std::printf("%zu %d %d %zu %zu\n", adjacent[199999].size(), edges[999999].second, board[999][999], seen.count(), words[999].size());
}
