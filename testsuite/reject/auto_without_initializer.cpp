// Checks that auto needs an initializer.
int main() {
    auto x; // error
}
