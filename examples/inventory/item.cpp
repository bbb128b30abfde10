#include "item.h"

#include <cstdio>

namespace {
struct Hammer : Item {
    std::string name() const override { return "hammer"; }
};

struct Milk : Item, Perishable {
    Milk() { days = 7; }
    std::string name() const override { return "milk"; }
};

struct Catalogue {
    Catalogue() { std::puts("catalogue opened"); }
    ~Catalogue() { std::puts("catalogue closed"); }
} catalogue;
} // namespace

Label defaultLabel() { return &Item::name; }

std::unique_ptr<Item> makeItem(const std::string& kind) {
    if (kind != "hammer" && kind != "milk") throw UnknownItem(kind);
    ++itemsMade();
    if (kind == "milk") return std::make_unique<Milk>();
    return std::make_unique<Hammer>();
}
