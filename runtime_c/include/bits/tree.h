// The interface that map, multimap, set and multiset have in common [associative.reqmts].
#pragma once
#include <bits/associative.h>
#include <bits/tree_links.h>

namespace std {

template <class Key, class Value, class Less, class Alloc, bool Unique>
class [[unplus::role("tree")]] __tree {
    template <class, class, class, class, bool> friend class __tree;

protected:
    static constexpr bool is_set_ = __is_same(Key, Value);
    using Link = __tree_link;
    using Node = __node<Link, Value>;
    using Allocator = __allocator_for<Alloc, Node>;

    [[no_unique_address]] mutable Less less_;
    [[no_unique_address]] Allocator alloc_;
    __tree_links links_;

public:
    using __associative = void;
    using key_type = Key;
    using value_type = Value;
    using key_compare = Less;
    using allocator_type = Alloc;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using reference = Value&;
    using const_reference = const Value&;
    using pointer = Value*;
    using const_pointer = const Value*;
    using iterator = __node_iterator<Link, conditional_t<is_set_, const Value, Value>>;
    using const_iterator = __node_iterator<Link, const Value>;
    using reverse_iterator = std::reverse_iterator<iterator>;
    using const_reverse_iterator = std::reverse_iterator<const_iterator>;
    using node_type = __node_handle<Link, Value, Alloc>;
    using insert_return_type = __insert_return<iterator, node_type>;
    using __inserted = conditional_t<Unique, pair<iterator, bool>, iterator>;

    struct __compare_keys {
        Less comp;
        bool operator()(const Value& a, const Value& b) const { return comp(a.first, b.first); }
    };
    using value_compare = conditional_t<is_set_, Less, __compare_keys>;

    __tree() : less_() {}
    explicit __tree(const Less& less, const Alloc& alloc = Alloc()) : less_(less), alloc_(alloc) {}
    explicit __tree(const Alloc& alloc) : less_(), alloc_(alloc) {}
    template <__iterator It>
    __tree(It first, It last, const Less& less = Less(), const Alloc& alloc = Alloc()) : __tree(less, alloc) { insert(first, last); }
    template <__iterator It>
    __tree(It first, It last, const Alloc& alloc) : __tree(alloc) { insert(first, last); }
    __tree(initializer_list<Value> list, const Less& less = Less(), const Alloc& alloc = Alloc()) : __tree(less, alloc) { insert(list); }
    __tree(initializer_list<Value> list, const Alloc& alloc) : __tree(alloc) { insert(list); }
    __tree(const __tree& other) : __tree(other.less_, std::__allocator_of_copy(other.get_allocator())) { copy_tree(other); }
    __tree(const __tree& other, const Alloc& alloc) : __tree(other.less_, alloc) { copy_tree(other); }
    __tree(__tree&& other) noexcept : less_(other.less_), alloc_(other.alloc_) { links_.take(other.links_); }
    __tree(__tree&& other, const Alloc& alloc) : __tree(other.less_, alloc) { *this = std::move(other); }
    ~__tree() { delete_subtree(links_.root()); }

    __tree& operator=(const __tree& other) {
        if (this == &other) return *this;
        clear();
        less_ = other.less_;
        if constexpr (__follows_copy<Alloc>) alloc_ = other.alloc_;
        __tree copy(other, get_allocator());
        links_.take(copy.links_);
        return *this;
    }
    __tree& operator=(__tree&& other) noexcept(__always_adopts<Alloc>) {
        // `other` may be owned by one of the old elements, so they die last.
        __tree old(std::move(*this));
        less_ = other.less_;
        if (std::__adopt_allocator(alloc_, other.alloc_)) {
            links_.take(other.links_);
        } else if constexpr (!__always_adopts<Alloc>) {
            for (const Value& value : other) emplace_hint(end(), std::move(const_cast<Value&>(value)));
            other.clear();
        }
        return *this;
    }
    Alloc get_allocator() const noexcept { return Alloc(alloc_); }
    Less key_comp() const { return less_; }
    value_compare value_comp() const {
        if constexpr (is_set_) return less_;
        else return {less_};
    }

    iterator begin() noexcept { return iterator(links_.first); }
    iterator end() noexcept { return iterator(&links_.end); }
    const_iterator begin() const noexcept { return const_iterator(links_.first); }
    const_iterator end() const noexcept { return const_iterator(&links_.end); }
    const_iterator cbegin() const noexcept { return begin(); }
    const_iterator cend() const noexcept { return end(); }
    reverse_iterator rbegin() noexcept { return reverse_iterator(end()); }
    reverse_iterator rend() noexcept { return reverse_iterator(begin()); }
    const_reverse_iterator rbegin() const noexcept { return const_reverse_iterator(end()); }
    const_reverse_iterator rend() const noexcept { return const_reverse_iterator(begin()); }
    const_reverse_iterator crbegin() const noexcept { return rbegin(); }
    const_reverse_iterator crend() const noexcept { return rend(); }

    bool empty() const noexcept { return links_.size == 0; }
    size_t size() const noexcept { return links_.size; }
    size_t max_size() const noexcept { return alloc_.max_size(); }

    template <class... Args>
    __inserted emplace(Args&&... args) {
        if constexpr (!Unique) {
            return emplace_hint(const_iterator(), std::forward<Args>(args)...);
        } else if constexpr (!is_set_ && sizeof...(Args) == 2 && __is_same(__remove_cvref(__type_pack_element<0, Args..., void>), Key)) {
            return emplace_entry(nullptr, std::forward<Args>(args)...);
        } else {
            size_t before = size();
            iterator at = emplace_hint(const_iterator(), std::forward<Args>(args)...);
            return {at, size() != before};
        }
    }
    template <class... Args>
    iterator emplace_hint(const_iterator hint, Args&&... args) {
        __node_guard<Allocator> guard{alloc_, std::__new_node(alloc_, std::forward<Args>(args)...)};
        Place place = find_place(hint.link_, key_at(guard.node));
        if (place.taken) return iterator(place.link);
        return link_before(place.link, std::exchange(guard.node, nullptr));
    }
    __inserted insert(const Value& value) { return result_of_insert(insert_value(nullptr, value)); }
    __inserted insert(Value&& value) { return result_of_insert(insert_value(nullptr, std::move(value))); }
    iterator insert(const_iterator hint, const Value& value) { return insert_value(hint.link_, value).first; }
    iterator insert(const_iterator hint, Value&& value) { return insert_value(hint.link_, std::move(value)).first; }
    template <class Pair> requires(!is_set_ && __is_constructible(Value, Pair))
    __inserted insert(Pair&& entry) {
        if constexpr (requires { requires __is_same(__remove_cvref(decltype(entry.first)), Key); })
            return result_of_insert(insert_value(nullptr, std::forward<Pair>(entry)));
        else return emplace(std::forward<Pair>(entry));
    }
    template <class Pair> requires(!is_set_ && __is_constructible(Value, Pair))
    iterator insert(const_iterator hint, Pair&& entry) { return emplace_hint(hint, std::forward<Pair>(entry)); }
    template <__iterator It>
    void insert(It first, It last) {
        for (; first != last; ++first) {
            if constexpr (__is_same(__remove_cvref(decltype(*first)), Value)) insert_value(&links_.end, *first);
            else emplace_hint(end(), *first);
        }
    }
    void insert(initializer_list<Value> list) { insert(list.begin(), list.end()); }

    // Templates, so that a braced argument is never taken for a node.
    template <class Handle> requires(__is_same(Handle, node_type))
    conditional_t<Unique, insert_return_type, iterator> insert(Handle&& handle) {
        size_t before = size();
        iterator at = insert(const_iterator(), std::move(handle));
        if constexpr (Unique) return {at, size() != before, std::move(handle)};
        else return at;
    }
    template <class Handle> requires(__is_same(Handle, node_type))
    iterator insert(const_iterator hint, Handle&& handle) {
        if (handle.empty()) return end();
        Place place = find_place(hint.link_, key_at(handle.node_));
        return place.taken ? iterator(place.link) : link_before(place.link, handle.__release());
    }
    node_type extract(const_iterator position) {
        links_.remove(position.link_);
        return node_type(position.link_, alloc_);
    }
    node_type extract(const Key& key) {
        const_iterator at = find(key);
        return at == cend() ? node_type() : extract(at);
    }
    template <class OtherLess, bool OtherUnique>
    void merge(__tree<Key, Value, OtherLess, Alloc, OtherUnique>& source) {
        if (&source.links_ == &links_) return;
        for (iterator it = source.begin(); it != source.end();) {
            Link* link = (it++).link_;
            Place place = find_place(nullptr, key_at(link));
            if (place.taken) continue;
            source.links_.remove(link);
            links_.insert_before(place.link, link);
        }
    }
    template <class OtherLess, bool OtherUnique>
    void merge(__tree<Key, Value, OtherLess, Alloc, OtherUnique>&& source) { merge(source); }

    iterator erase(const_iterator position) {
        iterator next(position.link_->successor());
        links_.remove(position.link_);
        std::__delete_node(alloc_, position.link_);
        return next;
    }
    iterator erase(iterator position) requires(!is_set_) { return erase(const_iterator(position)); }
    iterator erase(const_iterator first, const_iterator last) {
        if (first == cbegin() && last == cend()) clear();
        else while (first != last) first = erase(first);
        return iterator(last.link_);
    }
    size_t erase(const Key& key) {
        size_t before = size();
        if constexpr (!Unique) erase(const_iterator(lower_link(key)), const_iterator(upper_link(key)));
        else if (Link* link = find_link(key); !link->is_end) erase(const_iterator(link));
        return before - size();
    }
    void clear() noexcept {
        delete_subtree(links_.root());
        links_.reset();
    }
    void swap(__tree& other) noexcept {
        if constexpr (__follows_swap<Alloc>) std::swap(alloc_, other.alloc_);
        std::swap(less_, other.less_);
        __tree_links held;
        held.take(links_);
        links_.take(other.links_);
        other.links_.take(held);
    }

    iterator find(const Key& key) { return iterator(find_link(key)); }
    const_iterator find(const Key& key) const { return const_iterator(find_link(key)); }
    bool contains(const Key& key) const { return !find_link(key)->is_end; }
    size_t count(const Key& key) const {
        if constexpr (Unique) return contains(key);
        else return std::distance(lower_bound(key), upper_bound(key));
    }
    iterator lower_bound(const Key& key) { return iterator(lower_link(key)); }
    const_iterator lower_bound(const Key& key) const { return const_iterator(lower_link(key)); }
    iterator upper_bound(const Key& key) { return iterator(upper_link(key)); }
    const_iterator upper_bound(const Key& key) const { return const_iterator(upper_link(key)); }
    pair<iterator, iterator> equal_range(const Key& key) { return {lower_bound(key), upper_bound(key)}; }
    pair<const_iterator, const_iterator> equal_range(const Key& key) const { return {lower_bound(key), upper_bound(key)}; }

    template <class K> requires __transparent<Less> iterator find(const K& key) { return iterator(find_link(key)); }
    template <class K> requires __transparent<Less> const_iterator find(const K& key) const { return const_iterator(find_link(key)); }
    template <class K> requires __transparent<Less> bool contains(const K& key) const { return !find_link(key)->is_end; }
    template <class K> requires __transparent<Less> size_t count(const K& key) const { return std::distance(lower_bound(key), upper_bound(key)); }
    template <class K> requires __transparent<Less> iterator lower_bound(const K& key) { return iterator(lower_link(key)); }
    template <class K> requires __transparent<Less> const_iterator lower_bound(const K& key) const { return const_iterator(lower_link(key)); }
    template <class K> requires __transparent<Less> iterator upper_bound(const K& key) { return iterator(upper_link(key)); }
    template <class K> requires __transparent<Less> const_iterator upper_bound(const K& key) const { return const_iterator(upper_link(key)); }
    template <class K> requires __transparent<Less>
    pair<iterator, iterator> equal_range(const K& key) { return {lower_bound(key), upper_bound(key)}; }
    template <class K> requires __transparent<Less>
    pair<const_iterator, const_iterator> equal_range(const K& key) const { return {lower_bound(key), upper_bound(key)}; }

    friend bool operator==(const __tree& a, const __tree& b) { return a.size() == b.size() && std::equal(a.begin(), a.end(), b.begin()); }
    template <class V = Value>
    __synth_three_way_t<V> operator<=>(const __tree& other) const { return std::__compare_ranges(begin(), end(), other.begin(), other.end()); }

protected:
    // Where a key belongs: before `link`, unless that node already holds it and keys are unique.
    struct Place {
        Link* link;
        bool taken;
    };

    static const Key& key_at(const Link* link) noexcept {
        if constexpr (is_set_) return static_cast<const Node*>(link)->value;
        else return static_cast<const Node*>(link)->value.first;
    }
    template <class K>
    Link* lower_link(const K& key) const {
        Link* bound = const_cast<Link*>(&links_.end);
        for (Link* link = links_.root(); link;) {
            if (less_(key_at(link), key)) {
                link = link->child[1];
            } else {
                bound = link;
                link = link->child[0];
            }
        }
        return bound;
    }
    template <class K>
    Link* upper_link(const K& key) const {
        Link* bound = const_cast<Link*>(&links_.end);
        for (Link* link = links_.root(); link;) {
            if (less_(key, key_at(link))) {
                bound = link;
                link = link->child[0];
            } else {
                link = link->child[1];
            }
        }
        return bound;
    }
    template <class K>
    Link* find_link(const K& key) const {
        Link* link = lower_link(key);
        return link->is_end || less_(key, key_at(link)) ? const_cast<Link*>(&links_.end) : link;
    }
    // The hint is null if there is none. An equal key goes as near before it as the order allows.
    Place find_place(Link* hint, const Key& key) const {
        if constexpr (Unique) {
            if (hint && (hint == &links_.end || less_(key, key_at(hint))) && (hint == links_.first || less_(key_at(hint->predecessor()), key)))
                return {hint, false};
            Link* next = upper_link(key);
            if (next == links_.first) return {next, false};
            Link* previous = next->predecessor();
            if (less_(key_at(previous), key)) return {next, false};
            return {previous, true};
        } else {
            if (hint && hint != &links_.end && less_(key_at(hint), key)) return {lower_link(key), false};
            if (hint && (hint == links_.first || !less_(key, key_at(hint->predecessor())))) return {hint, false};
            return {upper_link(key), false};
        }
    }
    iterator link_before(Link* next, Link* link) noexcept {
        links_.insert_before(next, link);
        return iterator(link);
    }
    template <class V>
    pair<iterator, bool> insert_value(Link* hint, V&& value) {
        Place place;
        if constexpr (is_set_) place = find_place(hint, value);
        else place = find_place(hint, value.first);
        if (place.taken) return {iterator(place.link), false};
        return {link_before(place.link, std::__new_node(alloc_, std::forward<V>(value))), true};
    }
    template <class K, class... Args>
    pair<iterator, bool> emplace_entry(Link* hint, K&& key, Args&&... args) {
        Place place = find_place(hint, key);
        if (place.taken) return {iterator(place.link), false};
        return {link_before(place.link, std::__new_entry(alloc_, std::forward<K>(key), std::forward<Args>(args)...)), true};
    }
    static __inserted result_of_insert(pair<iterator, bool> result) noexcept {
        if constexpr (Unique) return result;
        else return result.first;
    }

private:
    void delete_subtree(Link* link) noexcept {
        while (link) {
            delete_subtree(link->child[1]);
            Link* left = link->child[0];
            std::__delete_node(alloc_, link);
            link = left;
        }
    }
    // Each copy is attached at once, so that the destructor finds it if a later one throws.
    void copy_subtree(Link* parent, int side, const Link* source) {
        for (; source; source = source->child[0], side = 0) {
            Link* link = std::__new_node(alloc_, static_cast<const Node*>(source)->value);
            __tree_links::attach(parent, side, link, source->red);
            copy_subtree(link, 1, source->child[1]);
            parent = link;
        }
    }
    void copy_tree(const __tree& other) {
        if (other.empty()) return;
        copy_subtree(&links_.end, 0, other.links_.root());
        links_.first = links_.root()->outermost(0);
        links_.end.parent = links_.root()->outermost(1);
        links_.size = other.size();
    }
};

} // namespace std
