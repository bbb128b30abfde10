// Checks what the containers throw, with the texts, and the sizes that samples print.
#include <array>
#include <cstdio>
#include <deque>
#include <forward_list>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <stdexcept>
#include <tuple>
#include <unordered_map>
#include <vector>

volatile size_t huge = -1;

template <class F>
void attempt(F f) {
    try {
        f();
        std::puts("no exception");
    } catch (const std::out_of_range& e) {
        std::printf("out_of_range: %s\n", e.what());
    } catch (const std::length_error& e) {
        std::printf("length_error: %s\n", e.what());
    } catch (const std::exception& e) {
        std::printf("exception: %s\n", e.what());
    }
}

int main() {
    attempt([] { std::vector<int>(3).at(3); });
    attempt([] { std::vector<bool>(3).at(5); });
    attempt([] { std::deque<int>(2).at(7); });
    attempt([] { std::array<int, 4>().at(4); });
    attempt([] { std::map<int, int>().at(1); });
    attempt([] { std::unordered_map<int, int>().at(1); });
    attempt([] { std::vector<int> v(huge); });
    attempt([] { std::vector<int>().reserve(huge); });
    attempt([] { std::vector<int>().resize(huge); });
    attempt([] { std::function<void()>()(); });
    attempt([] { std::shared_ptr<int> p{std::weak_ptr<int>()}; });
    std::printf("%zu %zu\n", std::vector<int>().max_size(), std::vector<char>().max_size());
    std::printf("%zu %zu %zu %zu\n", sizeof(std::vector<int>), sizeof(std::list<int>), sizeof(std::forward_list<int>), sizeof(std::array<short, 5>));
    std::printf("%zu %zu\n", sizeof(std::map<int, int>), sizeof(std::unordered_map<int, int>));
    std::printf("%zu %zu %zu\n", sizeof(std::unique_ptr<int>), sizeof(std::shared_ptr<int>), sizeof(std::weak_ptr<int>));
    std::printf("%zu %zu\n", sizeof(std::tuple<char, int, char>), sizeof(std::tuple<char, char, double>));
}
