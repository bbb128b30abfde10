// Checks that a bit-field has no address.
struct Flags { int low : 3; } flags;
int *p = &flags.low; // error: bit-field
int main() {}
