// Checks that one virtual and one plain path give two subobjects.
struct Top { int n; };
struct Left : virtual Top {};
struct Right : Top {};
struct Bottom : Left, Right {};
Top &up(Bottom &b) {
    return b; // error: ambiguous base
}
int main() {}
