// Checks that one overrider inherited twice over a shared base is not unique.
struct Top { virtual void draw() {} };
struct Middle : virtual Top { void draw() override {} };
struct Left : Middle {};
struct Right : Middle {};
struct Bottom : Left, Right {}; // error: no unique final overrider
int main() {}
