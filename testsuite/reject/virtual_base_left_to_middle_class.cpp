// Checks that the most derived class initializes a virtual base.
struct Top { Top(int) {} };
struct Middle : virtual Top { Middle() : Top(1) {} };
struct Bottom : Middle {
    Bottom() {} // error
};
int main() {}
