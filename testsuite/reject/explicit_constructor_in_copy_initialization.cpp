// Checks that copy-initialization skips explicit constructors.
struct Size { explicit Size(int) {} };
Size s = 3; // error
int main() {}
