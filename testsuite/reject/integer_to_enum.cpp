// Checks that an integer does not convert to an enum.
enum Color { red, green };
int main() {
    Color c = 1; // error: cannot convert 'int' to 'Color'
    return c;
}
