// Checks that a bit-field has an integer or enum type.
struct Flags {
    double ratio : 3; // error
};
int main() {}
