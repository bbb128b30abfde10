// Checks that copy-initialization skips explicit constructors.
struct Size { explicit Size(int) {} };
Size s = 3; // error: cannot convert 'int' to 'Size'
int main() {}
