// Checks that a final class has no derived classes.
struct Leaf final {};
struct More : Leaf {}; // error: final
int main() {}
