// Checks unique_ptr, shared_ptr and weak_ptr: conversions, deleters, arrays, aliasing, casts and the moment of destruction.
#include <cstdio>
#include <map>
#include <memory>
#include <set>
#include <unordered_set>
#include <vector>
using namespace std;

struct Base {
    int id;
    explicit Base(int id = 0) : id(id) { printf("+%d ", id); }
    virtual ~Base() { printf("-%d ", id); }
};
struct Left : virtual Base {};
struct Derived : Left, enable_shared_from_this<Derived> {
    explicit Derived(int id) : Base(id) {}
};

struct Node {
    int value;
    unique_ptr<Node> next;
};

struct Loud {
    int calls = 0;
    void operator()(Base* p) { printf("deleter%d ", ++calls), delete p; }
};
void dispose(Base* p) { printf("dispose "), delete p; }

void unique() {
    unique_ptr<Base> p = make_unique<Derived>(1), q;
    q = std::move(p);
    printf("%d%d%d%d ", !p, p == nullptr, nullptr != q, p == q);
    q.reset(new Base(2));
    p = make_unique<Derived>(3);
    swap(p, q);
    delete q.release();
    p = nullptr;
    auto many = make_unique<Base[]>(2);
    many[1].id = 4;
    unique_ptr<const Base[]> fixed = std::move(many);
    unique_ptr<Base, void (*)(Base*)> by_function(new Base(5), dispose);
    Loud loud;
    unique_ptr<Base, Loud&> by_reference(new Base(6), loud);
    by_reference.reset(new Base(7));
    shared_ptr<Base> shared = std::move(by_reference);
    unique_ptr<Node> head;
    for (int i = 0; i < 3; ++i) head = unique_ptr<Node>(new Node{i, std::move(head)});
    for (; head; head = std::move(head->next)) printf("node%d ", head->value);
    vector<unique_ptr<Base>> owners;
    for (int i = 10; i < 13; ++i) owners.push_back(make_unique<Base>(i));
    owners.erase(owners.begin());
    map<int, unique_ptr<Base>> by_id;
    by_id[1] = std::move(owners[0]);
    by_id.emplace(2, make_unique<Base>(13));
    by_id.insert(make_pair(3, make_unique<Base>(14)));
    by_id.insert({4, make_unique<Base>(15)});
}

void shared() {
    auto derived = make_shared<Derived>(1);
    shared_ptr<Base> base = derived;
    weak_ptr<Derived> weak = derived->weak_from_this();
    printf("%ld ", base.use_count());
    printf("%d ", base == derived->shared_from_this());
    printf("%d ", dynamic_pointer_cast<Derived>(base) == derived);
    printf("%d ", !dynamic_pointer_cast<Derived>(make_shared<Base>(2)));
    shared_ptr<const Left> constant = derived;
    printf("%d ", static_pointer_cast<Derived>(const_pointer_cast<Left>(constant))->id);
    shared_ptr<int> alias(base, &base->id);
    printf("%d%d ", alias.owner_before(base), base.owner_before(alias));
    derived.reset(), base = nullptr, constant = {};
    printf("%d %ld ", *alias, weak.use_count());
    alias.reset();
    weak_ptr<Base> converted = weak;
    printf("%d %d ", converted.expired(), converted.lock() == nullptr);
    shared_ptr<void> erased(new Derived(3));
    erased = shared_ptr<Base>(new Base(4), Loud());
    printf("%d%d ", get_deleter<Loud>(erased) != nullptr, get_deleter<int>(erased) != nullptr);
    base = make_unique<Base>(5);
    base.reset(new Base(6), dispose);
    shared_ptr<Base[]> many(new Base[2]);
    many[0].id = 7;
    set<shared_ptr<Base>> ordered{base, base};
    unordered_set<shared_ptr<Base>> hashed{base, nullptr};
    set<weak_ptr<Base>, owner_less<weak_ptr<Base>>> watchers{base, base, converted};
    printf("%zu %zu %zu ", ordered.size(), hashed.size(), watchers.size());
    shared_ptr<void> at_exit(nullptr, [](void*) { printf("last "); });
}

void raw_storage() {
    allocator<Base> alloc;
    using Traits = allocator_traits<allocator<Base>>;
    Base* p = Traits::allocate(alloc, 3);
    Traits::construct(alloc, p, 1);
    uninitialized_fill_n(p + 1, 1, *p);
    uninitialized_default_construct(p + 2, p + 3);
    Traits::destroy(alloc, p);
    destroy_n(p + 1, 2);
    alloc.deallocate(p, 3);
}

int main() {
    unique(), puts("");
    shared(), puts("");
    raw_storage(), puts("");
}
