// Checks that two overriders of a shared base need a common one.
struct Top { virtual void draw() {} };
struct Left : virtual Top { void draw() override {} };
struct Right : virtual Top { void draw() override {} };
struct Bottom : Left, Right {}; // error: no unique final overrider
int main() {}
