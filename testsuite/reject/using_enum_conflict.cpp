// Checks that using enum cannot bring in a name twice.
enum class Fruit { orange };
enum class Color { orange };
int main() {
    using enum Fruit; using enum Color; // error: 'orange' conflicts with a previous declaration
}
