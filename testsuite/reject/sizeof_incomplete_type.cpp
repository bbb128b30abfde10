// Checks that an incomplete type has no size.
struct Opaque;
int size = sizeof(Opaque); // error: incomplete
int main() {}
