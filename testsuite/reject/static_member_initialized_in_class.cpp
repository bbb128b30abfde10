// Checks that a non-const static member needs inline to be initialized in its class.
struct Counter {
    static int total = 0; // error: the in-class initializer of static member 'total' needs 'constexpr' or 'inline'
};
int main() {}
