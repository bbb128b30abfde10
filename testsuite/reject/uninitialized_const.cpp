// Checks that a const variable needs an initializer.
int main() {
    const int limit; // error: uninitialized const variable 'limit'
}
