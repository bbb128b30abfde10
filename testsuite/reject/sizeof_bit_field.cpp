// Checks that a bit-field has no size.
struct Flags { int low : 3; } flags;
int size = sizeof flags.low; // error: bit-field
int main() {}
