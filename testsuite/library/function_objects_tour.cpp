// Checks function, bind, mem_fn, reference_wrapper, invoke and the operator objects.
#include <algorithm>
#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <vector>
using namespace std;
using namespace std::placeholders;

int subtract(int a, int b) { return a - b; }
void bump(int& n) { ++n; }

struct Account {
    int balance = 10;
    int deposit(int amount) { return balance += amount; }
    virtual int fee() const { return 1; }
};
struct Premium : Account {
    int fee() const override { return 0; }
};

int pick(const function<int(int)>&) { return 1; }
int pick(const function<int(int, int)>&) { return 2; }

void functions() {
    function<int(int, int)> f = subtract, empty, null = static_cast<int (*)(int, int)>(nullptr);
    printf("%d %d%d%d ", f(5, 2), bool(empty), null == nullptr, f != nullptr);
    printf("%d%d ", *f.target<int (*)(int, int)>() == subtract, f.target<plus<int>>() != nullptr);
    f = multiplies<>();
    printf("%d ", f(5, 2));
    function<long()> counter = [n = 0]() mutable { return ++n; };
    counter();
    auto copy = counter;
    counter();
    printf("%ld %ld ", counter(), copy());
    function<int(int)> factorial = [&](int n) { return n ? n * factorial(n - 1) : 1; };
    function<void(int)> discards = factorial;
    discards(3);
    function<int(Account&, int)> method = &Account::deposit;
    function<int&(Account*)> field = &Account::balance;
    function<int(unique_ptr<int>)> takes = [](unique_ptr<int> p) { return *p; };
    Account account;
    field(&account) = 20;
    printf("%d %d %d %d%d ", factorial(5), method(account, 1), takes(make_unique<int>(4)), pick(negate<int>()), pick(subtract));
    map<char, function<double(double, double)>> operations{{'+', plus<double>()}, {'/', [](double a, double b) { return a / b; }}};
    function deduced = [](int a) { return a + 1; };
    printf("%g %g %d\n", operations['+'](1, 2), operations.at('/')(1, 4), deduced(1));
}

void binders() {
    int n = 0;
    bind(bump, n)();
    bind(bump, ref(n))();
    bind(bump, _1)(n);
    const auto swapped = bind(subtract, _2, _1);
    printf("%d %d %d %g ", n, swapped(1, 10), bind(subtract, bind(subtract, _1, 1), _2)(10, 3, "ignored"), bind<double>(subtract, 3, 1)());
    auto premium = make_shared<Premium>();
    function<int(int)> deposit = bind(&Account::deposit, premium, _1);
    printf("%d %d ", deposit(5), bind(&Account::fee, cref(*premium))());
    printf("%d %d ", mem_fn(&Account::balance)(premium), invoke(&Account::deposit, Account(), 2));
    vector<int> v{5, 1, 4, 2};
    printf("%td %td ", count_if(v.begin(), v.end(), bind(less<int>(), _1, 5)), count_if(v.begin(), v.end(), not_fn([](int i) { return i > 1; })));
    printf("%td %td ", count_if(v.begin(), v.end(), bind2nd(greater<int>(), 1)), count_if(v.begin(), v.end(), not1(bind1st(ptr_fun(subtract), 4))));
    vector<reference_wrapper<int>> refs(v.begin(), v.end());
    sort(refs.begin(), refs.end(), greater<int>());
    refs[1].get() = 40;
    printf("%d %d\n", v[2], ref(subtract)(3, 1));
}

int main() {
    functions();
    binders();
    printf("%zu %zu %zu %zu\n", hash<int>()(-1), hash<char>()('a'), hash<double>()(1.5), hash<float>()(-0.0f));
}
