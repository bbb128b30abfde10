// Checks that a bit-field is refused if its type has an alignment that C cannot give it.
// g++: it takes the bit-field
enum alignas(8) Flag : char { off };
struct Holder {
    char c;
    Flag flag : 1; // error: not supported: a bit-field of an enumeration
};
Holder holder;
int main() { return holder.c; }
