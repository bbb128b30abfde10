// Checks that only direct and virtual bases have initializers.
struct Top { Top(int = 0) {} };
struct Middle : Top {};
struct Bottom : Middle {
    Bottom() : Top(1) {} // error: 'Top' is not a direct or virtual base of 'Bottom'
};
int main() {}
