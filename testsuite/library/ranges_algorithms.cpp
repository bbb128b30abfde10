// The algorithms of std::ranges, in both forms, with projections and on arrays.
#include <algorithm>
#include <iostream>
#include <iterator>
#include <list>
#include <random>
#include <string>
#include <vector>
namespace r = std::ranges;

struct Person {
    std::string name;
    int age;
    bool adult() const { return age >= 18; }
};

void show(const char* label, const r::input_range auto& items) {
    std::cout << label << ':';
    for (const auto& x : items) std::cout << ' ' << x;
    std::cout << '\n';
}
bool odd(int n) { return n % 2; }

void people() {
    std::vector<Person> all{{"Cy", 40}, {"Al", 17}, {"Bo", 40}, {"Di", 9}};
    std::vector<std::string> names;
    r::sort(all, {}, &Person::name);
    r::stable_sort(all, r::greater{}, &Person::age);
    r::transform(all, std::back_inserter(names), &Person::name);
    show("by age", names);
    std::cout << r::count_if(all, &Person::adult) << r::count(all, 40, &Person::age) << r::find(all, "Al", &Person::name)->age
              << r::min(all, {}, &Person::age).name << r::max_element(all, {}, &Person::age)->name << r::minmax(all, {}, &Person::age).max.name
              << r::lower_bound(all, 17, std::greater<>(), &Person::age)->name << r::is_sorted(all, {}, &Person::age) << '\n';
    int sum = 0;
    r::for_each(all, [&](int age) { sum += age; }, &Person::age);
    std::cout << sum << r::all_of(all, &Person::adult) << r::any_of(all, &Person::adult) << r::none_of(all, odd, &Person::age) << '\n';
}

void searching() {
    int a[] = {3, 1, 4, 1, 5, 5, 5, 1, 4}, part[] = {1, 4};
    std::cout << r::count(a, 1) << r::count(a, a + 3, 1) << r::find_if_not(a, odd) - a << r::adjacent_find(a) - a << r::search(a, part).begin() - a
              << r::find_end(a, part).begin() - a << r::find_first_of(a, part) - a << r::search_n(a, 3, 5).begin() - a << r::search_n(a, 4, 5).size()
              << r::equal(a + 1, a + 3, part, part + 2) << r::mismatch(a, part).in1 - a << r::lexicographical_compare(part, a)
              << r::is_permutation(part, std::list{4, 1}) << '\n';
    auto [low, high] = r::minmax_element(a);
    std::cout << low - a << high - a << r::max(2, 7) << r::min({4, 2, 8}) << r::clamp(9, 1, 5) << r::minmax({3, 1, 2}).min
              << r::max(std::string("a"), std::string("b")) << r::size(a) << r::distance(std::list{1, 2}) << *r::next(a, 2) << *r::rbegin(a) << '\n';
}

void modifying() {
    std::vector<int> v{5, 3, 3, 8, 1, 8, 2}, out;
    r::copy_if(v, std::back_inserter(out), odd);
    r::remove_copy(v, std::back_inserter(out), 8);
    r::unique_copy(v, std::back_inserter(out));
    r::replace_copy_if(v, std::back_inserter(out), odd, 0);
    r::transform(v, v, std::back_inserter(out), std::multiplies<>());
    r::reverse_copy(v, std::back_inserter(out));
    show("copies", out);
    auto [first, last] = r::remove_if(out, [](int n) { return n > 5; });
    out.erase(first, last);
    auto repeated = r::unique(out);
    out.erase(repeated.begin(), repeated.end());
    r::replace(out, 3, 7);
    r::rotate(out, out.begin() + 2);
    r::reverse(out);
    show("changed", out);
    r::generate(v, [n = 0]() mutable { return n++; });
    r::shuffle(v, std::mt19937(3));
    r::fill(v.begin(), v.begin() + 1, 9);
    r::copy(v, std::ostream_iterator<int>(std::cout, ","));
    show("odd first", r::stable_partition(v, odd));
    std::cout << r::is_partitioned(v, odd) << r::partition_point(v, odd) - v.begin() << '\n';
}

void sorted() {
    int a[] = {9, 2, 7, 4, 4, 1};
    std::vector<int> b{2, 3, 4, 10}, out;
    r::make_heap(a);
    r::pop_heap(a);
    std::cout << a[5] << r::is_heap(a, a + 5) << '\n';
    r::partial_sort(a, a + 2);
    r::nth_element(a, a + 3);
    r::sort(a, a + 6);
    auto to = std::back_inserter(out);
    r::merge(a, b, to);
    r::set_union(a, b, to);
    r::set_intersection(a, b, to);
    r::set_difference(a, b, to);
    r::set_symmetric_difference(a, b, to);
    show("sets", out);
    std::cout << r::includes(a, b) << r::includes(out.begin(), out.begin() + 10, b.begin(), b.end()) << r::binary_search(a, 7)
              << r::equal_range(a, 4).size() << r::upper_bound(a, 4) - a << '\n';
    std::string word = "abc";
    while (r::next_permutation(word).found) std::cout << word << ' ';
    std::cout << '\n';
}

constexpr int middle() {
    int a[] = {3, 1, 2};
    r::sort(a);
    return a[1];
}
static_assert(middle() == 2 && std::sortable<int*> && r::contiguous_range<std::string> && !r::range<int> && !r::random_access_range<std::list<int>>);

int main() {
    people();
    searching();
    modifying();
    sorted();
}
