// Checks that goto cannot enter a try block.
int main() {
    goto inside; try { inside:; } catch (...) {} // error: the jump to label 'inside' skips the start of a try block
}
