// Checks that ISO C++ forbids converting a member pointer across a virtual base.
// flags: -pedantic-errors
struct Top { int n; };
struct Left : virtual Top {};
int main() {
    int Top::*in_top = &Top::n;
    int Left::*in_left = in_top; // error: virtual base
    return in_left == nullptr;
}
