// Checks that a data member of a repeated base is ambiguous.
struct Top { int n; };
struct Left : Top {};
struct Right : Top {};
struct Bottom : Left, Right {};
int get(Bottom &b) {
    return b.n; // error: ambiguous
}
int main() {}
