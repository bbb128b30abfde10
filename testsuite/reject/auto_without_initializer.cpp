// Checks that auto needs an initializer.
int main() {
    auto x; // error: the declaration of 'x' has 'auto' but no initializer
}
