// [dcl.init.aggr]/1, as it was in C++17.
// flags: -std=c++17
struct Tag {
    explicit Tag() = default;
};
Tag tag = {}; // error: would use an explicit constructor
