// What the ordered and the unordered associative containers share.
#pragma once
#include <bits/node.h>
#include <bits/uninitialized.h>

namespace std {

template <class Function> concept __transparent = requires { typename Function::is_transparent; };
template <class It> using __key_of = __remove_const(typename __value_of<It>::first_type);
template <class It> using __mapped_of = typename __value_of<It>::second_type;

// A node of a map, with key and mapped value each built in place, as piecewise construction would.
template <class Alloc, class Key, class... Args>
typename Alloc::value_type* __new_entry(Alloc& alloc, Key&& key, Args&&... args) {
    auto* node = alloc.allocate(1);
    __storage_guard<Alloc, typename Alloc::value_type> guard{alloc, node, 1};
    using Stored = __remove_const(decltype(node->value.first));
    __construction<Alloc, Stored*> built(alloc, const_cast<Stored*>(__builtin_addressof(node->value.first)));
    built.add(std::forward<Key>(key));
    alloc.construct(__builtin_addressof(node->value.second), std::forward<Args>(args)...);
    built.keep();
    guard.storage = nullptr;
    return node;
}

// Owns a node that is in no container [container.node].
template <class Link, class Value, class Alloc>
class __node_handle {
    using Allocator = __allocator_for<Alloc, __node<Link, Value>>;

public:
    using value_type = Value;
    using allocator_type = Alloc;

    __node<Link, Value>* node_;
    union { Allocator alloc_; }; // alive while there is a node

    __node_handle() noexcept : node_(nullptr) {}
    __node_handle(Link* link, const Allocator& alloc) noexcept : node_(static_cast<__node<Link, Value>*>(link)), alloc_(alloc) {}
    __node_handle(__node_handle&& other) noexcept : node_(nullptr) { *this = std::move(other); }
    ~__node_handle() { reset(); }
    __node_handle& operator=(__node_handle&& other) noexcept {
        reset();
        if (other.node_) {
            ::new ((void*)__builtin_addressof(alloc_)) Allocator(other.alloc_);
            node_ = other.__release();
        }
        return *this;
    }

    bool empty() const noexcept { return !node_; }
    explicit operator bool() const noexcept { return node_ != nullptr; }
    Alloc get_allocator() const { return Alloc(alloc_); }
    Value& value() const { return node_->value; }
    auto& key() const { return const_cast<__remove_const(typename Value::first_type)&>(node_->value.first); }
    auto& mapped() const { return node_->value.second; }
    void swap(__node_handle& other) noexcept { std::swap(*this, other); }

    __node<Link, Value>* __release() noexcept {
        __node<Link, Value>* node = node_;
        node_ = nullptr;
        alloc_.~Allocator();
        return node;
    }

private:
    void reset() noexcept {
        if (!node_) return;
        std::__delete_node(alloc_, node_);
        __release();
    }
};

// Deletes a new node on the way out of a scope, unless `node` was set to null first.
template <class Alloc>
struct __node_guard {
    Alloc& alloc;
    typename Alloc::value_type* node;
    ~__node_guard() {
        if (node) std::__delete_node(alloc, node);
    }
};

template <class It, class Handle>
struct __insert_return {
    It position;
    bool inserted;
    Handle node;
};

#if __cplusplus >= 202002L
template <class Container, class Predicate>
    requires requires { typename Container::__associative; }
size_t erase_if(Container& c, Predicate matches) {
    size_t before = c.size();
    for (auto it = c.begin(); it != c.end();) {
        if (matches(*it)) it = c.erase(it);
        else ++it;
    }
    return before - c.size();
}
#endif

} // namespace std
