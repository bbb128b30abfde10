// The interface that the four unordered containers have in common [unord.req].
#pragma once
#include <bits/associative.h>
#include <bits/hash.h>
#include <bits/hash_links.h>
#include <tuple>

namespace std {

template <class Key, class Value, class Hash, class Equal, class Alloc, bool Unique>
class [[unplus::role("hash_table")]] __hash_table {
    template <class, class, class, class, class, bool> friend class __hash_table;

protected:
    static constexpr bool is_set_ = __is_same(Key, Value);
    using Link = __hash_link;
    using Node = __node<Link, Value>;
    using Allocator = __allocator_for<Alloc, Node>;
    using BucketAllocator = __allocator_for<Alloc, Link*>;

    [[no_unique_address]] Hash hash_;
    [[no_unique_address]] Equal equal_;
    [[no_unique_address]] Allocator alloc_;
    __hash_links links_;

public:
    using __associative = void;
    using key_type = Key;
    using value_type = Value;
    using hasher = Hash;
    using key_equal = Equal;
    using allocator_type = Alloc;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using reference = Value&;
    using const_reference = const Value&;
    using pointer = Value*;
    using const_pointer = const Value*;
    using iterator = __node_iterator<Link, conditional_t<is_set_, const Value, Value>>;
    using const_iterator = __node_iterator<Link, const Value>;
    using local_iterator = iterator;
    using const_local_iterator = const_iterator;
    using node_type = __node_handle<Link, Value, Alloc>;
    using insert_return_type = __insert_return<iterator, node_type>;
    using __inserted = conditional_t<Unique, pair<iterator, bool>, iterator>;

    __hash_table() : hash_(), equal_() {}
    explicit __hash_table(size_t buckets, const Hash& hash = Hash(), const Equal& equal = Equal(), const Alloc& alloc = Alloc())
        : hash_(hash), equal_(equal), alloc_(alloc) {
        if (buckets > 0) set_bucket_count(__hash_links::usable_count(buckets));
    }
    explicit __hash_table(const Alloc& alloc) : hash_(), equal_(), alloc_(alloc) {}
    __hash_table(size_t buckets, const Alloc& alloc) : __hash_table(buckets, Hash(), Equal(), alloc) {}
    template <__iterator It>
    __hash_table(It first, It last, size_t buckets = 0, const Hash& hash = Hash(), const Equal& equal = Equal(), const Alloc& alloc = Alloc())
        : __hash_table(Unique ? buckets : std::max(buckets, expected_count(first, last)), hash, equal, alloc) {
        for (; first != last; ++first) insert_element(*first);
    }
    __hash_table(initializer_list<Value> list, size_t buckets = 0, const Hash& hash = Hash(), const Equal& equal = Equal(), const Alloc& alloc = Alloc())
        : __hash_table(list.begin(), list.end(), buckets, hash, equal, alloc) {}
    __hash_table(const __hash_table& other) : __hash_table(other, std::__allocator_of_copy(other.get_allocator())) {}
    __hash_table(const __hash_table& other, const Alloc& alloc) : __hash_table(0, other.hash_, other.equal_, alloc) {
        copy_table<const Value&>(other);
    }
    __hash_table(__hash_table&& other) noexcept : hash_(other.hash_), equal_(other.equal_), alloc_(other.alloc_) { links_.take(other.links_); }
    __hash_table(__hash_table&& other, const Alloc& alloc) : __hash_table(0, other.hash_, other.equal_, alloc) { *this = std::move(other); }
    ~__hash_table() {
        delete_nodes();
        free_buckets(links_.buckets, links_.bucket_count);
    }

    __hash_table& operator=(const __hash_table& other) {
        if (this == &other) return *this;
        __hash_table old(std::move(*this));
        hash_ = other.hash_;
        equal_ = other.equal_;
        if constexpr (__follows_copy<Alloc>) alloc_ = other.alloc_;
        copy_table<const Value&>(other);
        return *this;
    }
    __hash_table& operator=(__hash_table&& other) noexcept(__always_adopts<Alloc>) {
        if (this == &other) return *this;
        __hash_table old(std::move(*this));
        hash_ = other.hash_;
        equal_ = other.equal_;
        if (std::__adopt_allocator(alloc_, other.alloc_)) {
            links_.take(other.links_);
        } else if constexpr (!__always_adopts<Alloc>) {
            copy_table<Value&&>(other);
            other.clear();
        }
        return *this;
    }
    Alloc get_allocator() const noexcept { return Alloc(alloc_); }
    Hash hash_function() const { return hash_; }
    Equal key_eq() const { return equal_; }

    iterator begin() noexcept { return iterator(links_.head.next); }
    iterator end() noexcept { return iterator(); }
    const_iterator begin() const noexcept { return const_iterator(links_.head.next); }
    const_iterator end() const noexcept { return const_iterator(); }
    const_iterator cbegin() const noexcept { return begin(); }
    const_iterator cend() const noexcept { return end(); }

    bool empty() const noexcept { return links_.size == 0; }
    size_t size() const noexcept { return links_.size; }
    size_t max_size() const noexcept { return alloc_.max_size(); }

    template <class... Args>
    __inserted emplace(Args&&... args) {
        size_t before = size();
        return result_of_insert(emplace_hint(end(), std::forward<Args>(args)...), before);
    }
    template <class... Args>
    iterator emplace_hint(const_iterator hint, Args&&... args) {
        __node_guard<Allocator> guard{alloc_, std::__new_node(alloc_, std::forward<Args>(args)...)};
        if constexpr (!Unique && requires { typename Hash::__slow; }) {
            // g++'s library searches a small table of strings from end to end, and takes the first match as the hint.
            if (size() <= 20) {
                while (hint.link_ && !equal_(key_at(guard.node), key_at(hint.link_))) ++hint;
                if (!hint.link_) hint = find(key_at(guard.node));
            }
        }
        Link* link = link_node(hint.link_, guard.node);
        if (link == guard.node) guard.node = nullptr;
        return iterator(link);
    }
    __inserted insert(const Value& value) {
        size_t before = size();
        return result_of_insert(insert_value(end(), value), before);
    }
    __inserted insert(Value&& value) {
        size_t before = size();
        return result_of_insert(insert_value(end(), std::move(value)), before);
    }
    iterator insert(const_iterator hint, const Value& value) { return insert_value(hint, value); }
    iterator insert(const_iterator hint, Value&& value) { return insert_value(hint, std::move(value)); }
    template <class Pair> requires(!is_set_ && __is_constructible(Value, Pair))
    __inserted insert(Pair&& entry) { return emplace(std::forward<Pair>(entry)); }
    template <class Pair> requires(!is_set_ && __is_constructible(Value, Pair))
    iterator insert(const_iterator hint, Pair&& entry) { return emplace_hint(hint, std::forward<Pair>(entry)); }
    template <__iterator It>
    void insert(It first, It last) {
        if constexpr (!Unique) make_room(expected_count(first, last));
        for (; first != last; ++first) insert_element(*first);
    }
    void insert(initializer_list<Value> list) { insert(list.begin(), list.end()); }

    // Templates, so that a braced argument is never taken for a node.
    template <class Handle> requires(__is_same(Handle, node_type))
    conditional_t<Unique, insert_return_type, iterator> insert(Handle&& handle) {
        size_t before = size();
        iterator at = insert(cend(), std::move(handle));
        if constexpr (Unique) return {at, size() != before, std::move(handle)};
        else return at;
    }
    template <class Handle> requires(__is_same(Handle, node_type))
    iterator insert(const_iterator hint, Handle&& handle) {
        if (handle.empty()) return end();
        Link* link = link_node(hint.link_, handle.node_);
        if (link == handle.node_) handle.__release();
        return iterator(link);
    }
    node_type extract(const_iterator position) { return node_type(links_.remove_after(links_.before(position.link_)), alloc_); }
    node_type extract(const Key& key) {
        const_iterator at = find(key);
        return at == cend() ? node_type() : extract(at);
    }
    template <class OtherHash, class OtherEqual, bool OtherUnique>
    void merge(__hash_table<Key, Value, OtherHash, OtherEqual, Alloc, OtherUnique>& source) {
        if (&source.links_ == &links_) return;
        if constexpr (!Unique) reserve(size() + source.size());
        Link* hint = nullptr;
        size_t expected = source.size();
        for (Link* previous = &source.links_.head; previous->next;) {
            const Key& key = key_at(previous->next);
            size_t code = hash_(key);
            if (Unique && find_before(key, code)) {
                previous = previous->next;
                if (expected > 1) --expected;
                continue;
            }
            make_room(Unique ? expected : 1);
            expected = 1;
            Link* after = Unique ? nullptr : place_among_equals(hint, key, code);
            hint = source.links_.remove_after(previous);
            hint->hash = code;
            links_.insert_after(after, hint);
        }
    }
    template <class OtherHash, class OtherEqual, bool OtherUnique>
    void merge(__hash_table<Key, Value, OtherHash, OtherEqual, Alloc, OtherUnique>&& source) { merge(source); }

    iterator erase(const_iterator position) { return erase(position, const_iterator(position.link_->next)); }
    iterator erase(iterator position) requires(!is_set_) { return erase(const_iterator(position)); }
    iterator erase(const_iterator first, const_iterator last) {
        if (first != last) erase_between(links_.before(first.link_), last.link_);
        return iterator(last.link_);
    }
    size_t erase(const Key& key) {
        size_t before = size();
        if (Link* previous = find_before(key, hash_(key))) erase_between(previous, after_equals(previous->next));
        return before - size();
    }
    void clear() noexcept {
        delete_nodes();
        links_.forget_nodes();
    }
    void swap(__hash_table& other) noexcept {
        if constexpr (__follows_swap<Alloc>) std::swap(alloc_, other.alloc_);
        std::swap(hash_, other.hash_);
        std::swap(equal_, other.equal_);
        __hash_links held;
        held.take(links_);
        if (this != &other) links_.take(other.links_);
        other.links_.take(held);
    }

    iterator find(const Key& key) { return iterator(find_link(key)); }
    const_iterator find(const Key& key) const { return const_iterator(find_link(key)); }
    bool contains(const Key& key) const { return find_link(key) != nullptr; }
    size_t count(const Key& key) const {
        if constexpr (Unique) return contains(key);
        else return count_from(find_link(key));
    }
    pair<iterator, iterator> equal_range(const Key& key) { return range_from(find_link(key)); }
    pair<const_iterator, const_iterator> equal_range(const Key& key) const { return range_from(find_link(key)); }

    template <class K> requires __transparent<Hash> && __transparent<Equal>
    iterator find(const K& key) { return iterator(find_link(key)); }
    template <class K> requires __transparent<Hash> && __transparent<Equal>
    const_iterator find(const K& key) const { return const_iterator(find_link(key)); }
    template <class K> requires __transparent<Hash> && __transparent<Equal>
    bool contains(const K& key) const { return find_link(key) != nullptr; }
    template <class K> requires __transparent<Hash> && __transparent<Equal>
    size_t count(const K& key) const { return count_from(find_link(key)); }
    template <class K> requires __transparent<Hash> && __transparent<Equal>
    pair<iterator, iterator> equal_range(const K& key) { return range_from(find_link(key)); }
    template <class K> requires __transparent<Hash> && __transparent<Equal>
    pair<const_iterator, const_iterator> equal_range(const K& key) const { return range_from(find_link(key)); }

    size_t bucket_count() const noexcept { return links_.bucket_count; }
    size_t max_bucket_count() const noexcept { return max_size(); }
    size_t bucket(const Key& key) const { return hash_(key) % links_.bucket_count; }
    size_t bucket_size(size_t bucket) const { return std::distance(begin(bucket), end(bucket)); }
    iterator begin(size_t bucket) { return iterator(links_.bucket_begin(bucket)); }
    iterator end(size_t bucket) { return iterator(links_.bucket_end(bucket)); }
    const_iterator begin(size_t bucket) const { return const_iterator(links_.bucket_begin(bucket)); }
    const_iterator end(size_t bucket) const { return const_iterator(links_.bucket_end(bucket)); }
    const_iterator cbegin(size_t bucket) const { return begin(bucket); }
    const_iterator cend(size_t bucket) const { return end(bucket); }

    float load_factor() const noexcept { return float(size()) / float(bucket_count()); }
    float max_load_factor() const noexcept { return links_.max_load; }
    void max_load_factor(float load) {
        links_.max_load = load;
        links_.grow_above = 0;
    }
    void rehash(size_t buckets) {
        size_t count = __hash_links::usable_count(std::max(buckets, links_.buckets_for(size() + 1)));
        if (count != links_.bucket_count) set_bucket_count(count);
    }
    void reserve(size_t n) { rehash(links_.buckets_for(n)); }

    friend bool operator==(const __hash_table& a, const __hash_table& b) { return a.size() == b.size() && a.is_within(b); }

protected:
    static const Key& key_at(const Link* link) noexcept {
        if constexpr (is_set_) return static_cast<const Node*>(link)->value;
        else return static_cast<const Node*>(link)->value.first;
    }
    // The link before the first node that holds the key, or null.
    template <class K>
    Link* find_before(const K& key, size_t code) const {
        size_t bucket = code % links_.bucket_count;
        Link* previous = links_.before_bucket(bucket);
        if (!previous) return nullptr;
        do {
            if (previous->next->hash == code && equal_(key, key_at(previous->next))) return previous;
            previous = previous->next;
        } while (previous->next && links_.bucket_of(previous->next) == bucket);
        return nullptr;
    }
    template <class K>
    Link* find_link(const K& key) const {
        Link* previous = find_before(key, hash_(key));
        return previous ? previous->next : nullptr;
    }
    // Adds a new node whose key is not in the table, and deletes it if that fails.
    iterator link_new(size_t code, Node* node) {
        __node_guard<Allocator> guard{alloc_, node};
        make_room(1);
        guard.node = nullptr;
        node->hash = code;
        links_.insert_after(nullptr, node);
        return iterator(node);
    }
    template <class K, class... Args>
    iterator emplace_entry(K&& key, Args&&... args) {
        size_t code = hash_(key);
        if (Link* previous = find_before(key, code)) return iterator(previous->next);
        return link_new(code, std::__new_entry(alloc_, std::forward<K>(key), std::forward<Args>(args)...));
    }
    __inserted result_of_insert(iterator at, size_t size_before) const noexcept {
        if constexpr (Unique) return {at, size() != size_before};
        else return at;
    }
    void assign_list(initializer_list<Value> list) {
        clear();
        if (links_.buckets_for(list.size()) > bucket_count()) reserve(list.size());
        insert(list);
    }

private:
    template <class It>
    static size_t expected_count(It first, It last) {
        if constexpr (__forward<It>) return std::distance(first, last);
        else return first != last;
    }
    void free_buckets(Link** buckets, size_t count) noexcept {
        if (buckets) BucketAllocator(get_allocator()).deallocate(buckets, count);
    }
    void set_bucket_count(size_t count) {
        Link** old = links_.buckets;
        size_t old_count = links_.bucket_count;
        links_.redistribute(BucketAllocator(get_allocator()).allocate(count), count, !Unique);
        free_buckets(old, old_count);
    }
    void make_room(size_t extra) {
        if (size_t count = links_.count_to_grow_to(extra)) set_bucket_count(count);
    }
    void delete_nodes() noexcept {
        for (Link* link = links_.head.next; link;) {
            Link* next = link->next;
            std::__delete_node(alloc_, link);
            link = next;
        }
    }
    void erase_between(Link* previous, Link* last) noexcept {
        while (previous->next != last) std::__delete_node(alloc_, links_.remove_after(previous));
    }
    template <class Source>
    void copy_table(const __hash_table& other) {
        links_.max_load = other.links_.max_load;
        if (other.links_.buckets) set_bucket_count(other.bucket_count());
        links_.grow_above = other.links_.grow_above;
        Link* last = nullptr;
        for (Link* source = other.links_.head.next; source; source = source->next) {
            Link* link = std::__new_node(alloc_, static_cast<Source>(static_cast<Node*>(source)->value));
            link->hash = source->hash;
            links_.insert_after(last, link);
            last = link;
        }
    }

    Link* after_equals(Link* first) const {
        Link* link = first->next;
        if constexpr (!Unique)
            while (link && link->hash == first->hash && equal_(key_at(first), key_at(link))) link = link->next;
        return link;
    }
    pair<iterator, iterator> range_from(Link* first) const { return {iterator(first), iterator(first ? after_equals(first) : nullptr)}; }
    size_t count_from(Link* first) const { return first ? std::distance(iterator(first), iterator(after_equals(first))) : 0; }
    // Whether each element is in `other` as often as it is here.
    bool is_within(const __hash_table& other) const {
        for (Link* link = links_.head.next; link;) {
            pair<iterator, iterator> ours = range_from(link), theirs = other.range_from(other.find_link(key_at(link)));
            for (iterator it = ours.first; it != ours.second; ++it) {
                ptrdiff_t balance = 0;
                for (iterator at = ours.first; at != ours.second; ++at) balance += at == it || *at == *it;
                for (iterator at = theirs.first; at != theirs.second; ++at) balance -= bool(*at == *it);
                if (balance != 0) return false;
            }
            link = ours.second.link_;
        }
        return true;
    }

    // The link after which one more of a key goes: the hint if it has that key, else the one before its equals, else null.
    Link* place_among_equals(Link* hint, const Key& key, size_t code) const {
        return hint && hint->hash == code && equal_(key, key_at(hint)) ? hint : find_before(key, code);
    }
    // Adds the node and returns it, or returns the node that already has its unique key.
    Link* link_node(Link* hint, Link* link) {
        const Key& key = key_at(link);
        link->hash = hash_(key);
        if constexpr (Unique) {
            if (Link* previous = find_before(key, link->hash)) return previous->next;
            make_room(1);
            links_.insert_after(nullptr, link);
        } else {
            make_room(1);
            links_.insert_after(place_among_equals(hint, key, link->hash), link);
        }
        return link;
    }
    template <class V>
    iterator insert_value(const_iterator hint, V&& value) {
        if constexpr (Unique) {
            const Key* key;
            if constexpr (is_set_) key = __builtin_addressof(value);
            else key = __builtin_addressof(value.first);
            size_t code = hash_(*key);
            if (Link* previous = find_before(*key, code)) return iterator(previous->next);
            return link_new(code, std::__new_node(alloc_, std::forward<V>(value)));
        } else {
            return emplace_hint(hint, std::forward<V>(value));
        }
    }
    template <class V>
    void insert_element(V&& element) {
        if constexpr (__is_same(__remove_cvref(V), Value)) insert_value(end(), std::forward<V>(element));
        else emplace_hint(end(), std::forward<V>(element));
    }
};

} // namespace std
