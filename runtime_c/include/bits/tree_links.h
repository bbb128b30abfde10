// The red-black tree under every map and set: its shape and balance, without the values.
#pragma once
#include <bits/iterator.h>

namespace std {

struct [[unplus::role("tree_link")]] __tree_link {
    using category = bidirectional_iterator_tag;

    __tree_link* parent;
    __tree_link* child[2]; // left, right
    bool red;
    bool is_end;

    int side() const noexcept { return this == parent->child[1]; }
    __tree_link* outermost(int direction) noexcept {
        __tree_link* link = this;
        while (link->child[direction]) link = link->child[direction];
        return link;
    }
    __tree_link* neighbour(int direction) noexcept {
        if (child[direction]) return child[direction]->outermost(!direction);
        __tree_link* link = this;
        while (link->side() == direction) link = link->parent;
        return link->parent;
    }
    __tree_link* successor() noexcept { return neighbour(1); }
    __tree_link* predecessor() noexcept { return is_end ? parent : neighbour(0); }
};

// `end` follows the last node. Its left child is the root, and its `parent` is the last node.
struct __tree_links {
    __tree_link* first;
    size_t size;
    // It stands last so that no member is where a node has its value: gcc 12 at -O3 can merge a load of such a
    // member with a load of the key on a path never taken, and then use the key's type for alias analysis.
    __tree_link end;

    __tree_links() noexcept { reset(); }
    __tree_links(const __tree_links&) = delete;

    __tree_link* root() const noexcept { return end.child[0]; }
    void reset() noexcept {
        end.child[0] = end.child[1] = nullptr;
        end.parent = first = &end;
        end.red = false;
        end.is_end = true;
        size = 0;
    }
    // Moves the nodes of `other` into this tree, which is empty.
    void take(__tree_links& other) noexcept {
        if (other.size == 0) return;
        end = other.end;
        first = other.first;
        size = other.size;
        root()->parent = &end;
        other.reset();
    }
    static void attach(__tree_link* parent, int side, __tree_link* link, bool red) noexcept {
        parent->child[side] = link;
        link->parent = parent;
        link->child[0] = link->child[1] = nullptr;
        link->red = red;
        link->is_end = false;
    }

    void insert_before(__tree_link* next, __tree_link* link) noexcept {
        if (next->child[0]) attach(next->predecessor(), 1, link, true);
        else attach(next, 0, link, true);
        if (next == first) first = link;
        if (next == &end) end.parent = link;
        ++size;
        repair_red(link);
    }

    void remove(__tree_link* link) noexcept {
        if (link == end.parent) end.parent = size == 1 ? &end : link->predecessor();
        if (link == first) first = link->successor();
        --size;
        // A node with two children stays in place as far as the shape goes: its successor leaves, and stands in for it.
        __tree_link* leaving = link->child[0] && link->child[1] ? link->successor() : link;
        __tree_link* parent = leaving->parent;
        int side = leaving->side();
        bool was_red = leaving->red;
        set_child(parent, side, leaving->child[!leaving->child[0]]);
        if (leaving != link) {
            leaving->red = link->red;
            set_child(link->parent, link->side(), leaving);
            set_child(leaving, 0, link->child[0]);
            set_child(leaving, 1, link->child[1]);
            if (parent == link) parent = leaving;
        }
        if (!was_red) repair_black(parent, side);
    }

private:
    static bool is_red(const __tree_link* link) noexcept { return link && link->red; }
    static void set_child(__tree_link* parent, int side, __tree_link* link) noexcept {
        parent->child[side] = link;
        if (link) link->parent = parent;
    }
    // Rotates `link` into its parent's place.
    static void lift(__tree_link* link) noexcept {
        __tree_link* parent = link->parent;
        int side = link->side();
        set_child(parent->parent, parent->side(), link);
        set_child(parent, side, link->child[!side]);
        set_child(link, !side, parent);
    }
    // `link` is red, and its parent may be too.
    void repair_red(__tree_link* link) noexcept {
        while (link->parent->red) {
            __tree_link* parent = link->parent;
            __tree_link* grandparent = parent->parent;
            __tree_link* uncle = grandparent->child[!parent->side()];
            grandparent->red = true;
            if (!is_red(uncle)) {
                if (link->side() != parent->side()) {
                    lift(link);
                    parent = link;
                }
                parent->red = false;
                lift(parent);
                break;
            }
            parent->red = uncle->red = false;
            link = grandparent;
        }
        root()->red = false;
    }
    // The paths through one side of `parent` are a black node short.
    static void repair_black(__tree_link* parent, int side) noexcept {
        while (!parent->is_end && !is_red(parent->child[side])) {
            __tree_link* sibling = parent->child[!side];
            if (sibling->red) {
                sibling->red = false;
                parent->red = true;
                lift(sibling);
                sibling = parent->child[!side];
            }
            if (is_red(sibling->child[0]) || is_red(sibling->child[1])) {
                if (!is_red(sibling->child[!side])) {
                    sibling = sibling->child[side];
                    lift(sibling);
                }
                sibling->red = parent->red;
                parent->red = sibling->child[!side]->red = false;
                lift(sibling);
                return;
            }
            sibling->red = true;
            side = parent->side();
            parent = parent->parent;
        }
        if (parent->child[side]) parent->child[side]->red = false;
    }
};

} // namespace std
