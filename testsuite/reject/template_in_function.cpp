// Checks that a template cannot be declared in a block.
int main() {
    template <class T> struct Box {}; // error: expected primary-expression before 'template'
}
