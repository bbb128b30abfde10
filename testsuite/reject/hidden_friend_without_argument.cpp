// Checks that a friend defined in its class is found only through its arguments.
struct Token { friend int make(int n) { return n; } };
int main() {
    return make(1); // error: 'make' was not declared in this scope
}
