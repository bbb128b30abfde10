// What the linked containers share. A node is a Link followed by a value; the code that arranges links is not
// a template, so a program has one copy of it however many element types it uses.
#pragma once
#include <bits/container.h>

namespace std {

template <class Link, class T>
struct __node : Link {
    T value;
};

// Link names its iterator category, and has successor() and, if it is bidirectional, predecessor().
template <class Link, class T>
struct [[unplus::role("node_iterator")]] __node_iterator {
    using iterator_category = typename Link::category;
    using value_type = __remove_const(T);
    using difference_type = ptrdiff_t;
    using pointer = T*;
    using reference = T&;

    Link* link_;

    __node_iterator() noexcept : link_(nullptr) {}
    explicit __node_iterator(const Link* link) noexcept : link_(const_cast<Link*>(link)) {}
    template <class U> requires(__is_same(const U, T))
    __node_iterator(__node_iterator<Link, U> other) noexcept : link_(other.link_) {}

    T& operator*() const noexcept { return static_cast<__node<Link, value_type>*>(link_)->value; }
    T* operator->() const noexcept { return __builtin_addressof(static_cast<__node<Link, value_type>*>(link_)->value); }
    __node_iterator& operator++() noexcept { link_ = link_->successor(); return *this; }
    __node_iterator operator++(int) noexcept { __node_iterator old = *this; ++*this; return old; }
    __node_iterator& operator--() noexcept requires __is_same(iterator_category, bidirectional_iterator_tag) {
        link_ = link_->predecessor();
        return *this;
    }
    __node_iterator operator--(int) noexcept requires __is_same(iterator_category, bidirectional_iterator_tag) {
        __node_iterator old = *this;
        --*this;
        return old;
    }

    friend bool operator==(__node_iterator a, __node_iterator b) noexcept { return a.link_ == b.link_; }
    friend bool operator!=(__node_iterator a, __node_iterator b) noexcept { return a.link_ != b.link_; }
};

// A node with its value built and its link unset.
template <class Alloc, class... Args>
typename Alloc::value_type* __new_node(Alloc& alloc, Args&&... args) {
    auto* node = alloc.allocate(1);
    __storage_guard<Alloc, typename Alloc::value_type> guard{alloc, node, 1};
    alloc.construct(__builtin_addressof(node->value), std::forward<Args>(args)...);
    guard.storage = nullptr;
    return node;
}

template <class Alloc, class Link>
void __delete_node(Alloc& alloc, Link* link) noexcept {
    auto* node = static_cast<typename Alloc::value_type*>(link);
    alloc.destroy(__builtin_addressof(node->value));
    alloc.deallocate(node, 1);
}

} // namespace std
