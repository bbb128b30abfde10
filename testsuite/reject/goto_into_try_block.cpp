// Checks that goto cannot enter a try block.
int main() {
    goto inside; try { inside:; } catch (...) {} // error
}
