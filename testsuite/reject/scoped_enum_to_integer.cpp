// Checks that a scoped enum does not convert to int.
enum class Color { red, green };
int main() {
    return Color::red; // error: cannot convert 'Color' to 'int'
}
