// Checks that the most derived class initializes a virtual base.
struct Top { Top(int) {} };
struct Middle : virtual Top { Middle() : Top(1) {} };
struct Bottom : Middle {
    Bottom() {} // error: no matching function for call to 'Top()'
};
int main() {}
