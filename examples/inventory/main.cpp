#include "item.h"

#include <cstdio>

extern "C" unsigned checksum(const char* text);

int main() {
    for (const char* kind : {"hammer", "milk", "unicorn"}) {
        try {
            auto item = makeItem(kind);
            std::string label = ((*item).*defaultLabel())();
            std::printf("%s #%u", label.c_str(), checksum(label.c_str()));
            if (auto* fresh = dynamic_cast<Perishable*>(item.get())) std::printf(", keeps %d days", fresh->days);
            std::puts("");
        } catch (const UnknownItem& e) {
            std::printf("no %s in stock\n", e.what());
        }
    }
    std::printf("%d items made, labelled by %s\n", itemsMade(), defaultLabel() == &Item::name ? "name" : "something else");
}
