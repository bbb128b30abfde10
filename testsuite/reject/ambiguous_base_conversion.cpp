// Checks that a pointer does not convert to a repeated base.
struct Top {};
struct Left : Top {};
struct Right : Top {};
struct Bottom : Left, Right {};
Top *up(Bottom *b) {
    return b; // error: ambiguous base
}
int main() {}
