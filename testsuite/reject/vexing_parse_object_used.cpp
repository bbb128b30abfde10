// Checks that empty parentheses declare a function.
struct Timer { int ticks = 0; };
int main() {
    Timer t();
    return t.ticks; // error: 'Timer ()', which is not a class
}
