// Checks that a structured binding names every member.
struct Point { int x, y, z; };
int main() {
    auto [x, y] = Point{}; // error
}
