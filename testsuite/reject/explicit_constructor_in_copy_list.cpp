// Checks that copy-list-initialization may not choose an explicit constructor.
struct Range { explicit Range(int, int) {} };
Range make() {
    return {1, 2}; // error
}
int main() {}
