// Checks that a non-const reference does not bind a bit-field.
struct Flags { int low : 3; } flags;
int &r = flags.low; // error: cannot bind a reference of type 'int &' to the bit-field 'low'
int main() {}
