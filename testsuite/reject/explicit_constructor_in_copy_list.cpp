// Checks that copy-list-initialization may not choose an explicit constructor.
struct Range { explicit Range(int, int) {} };
Range make() {
    return {1, 2}; // error: converting a braced list to 'Range' would use an explicit constructor
}
int main() {}
