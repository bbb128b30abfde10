// Checks that a const variable cannot be assigned.
int main() {
    const int limit = 3;
    limit = 4; // error: '=' cannot modify a read-only object of type 'const int'
}
