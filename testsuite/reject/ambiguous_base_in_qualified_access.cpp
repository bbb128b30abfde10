// Checks that qualifying by a repeated base does not pick a subobject.
struct Top { int n; };
struct Left : Top {};
struct Right : Top {};
struct Bottom : Left, Right {};
int get(Bottom &b) {
    return b.Top::n; // error: ambiguous base
}
int main() {}
