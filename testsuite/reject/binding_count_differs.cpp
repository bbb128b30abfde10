// Checks that a structured binding names every member.
struct Point { int x, y, z; };
int main() {
    auto [x, y] = Point{}; // error: 2 names are given, but 'Point' decomposes into 3 elements
}
