// What the library offers. The program in main.cpp meets its classes, exceptions and statics across objects.
#pragma once
#include <memory>
#include <stdexcept>
#include <string>

struct Item {
    virtual ~Item() = default;
    virtual std::string name() const = 0;
};

struct Perishable {
    virtual ~Perishable() = default;
    int days = 0;
};

struct UnknownItem : std::runtime_error {
    using std::runtime_error::runtime_error;
};

inline int& itemsMade() {
    static int count = 0;
    return count;
}

using Label = std::string (Item::*)() const;
Label defaultLabel();
std::unique_ptr<Item> makeItem(const std::string& kind);
