// Checks that a bit-field has an integer or enum type.
struct Flags {
    double ratio : 3; // error: bit-field 'ratio' has the non-integral type 'double'
};
int main() {}
