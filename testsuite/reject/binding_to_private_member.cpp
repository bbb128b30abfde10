// Checks that a structured binding needs accessible members.
class Secret { int a = 0; public: int b = 0; };
int main() {
    auto [a, b] = Secret(); // error: 'Secret::a' is private within this context
}
