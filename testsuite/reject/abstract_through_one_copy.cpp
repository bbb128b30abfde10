// Checks that each copy of a repeated base needs an overrider.
struct Top { virtual void run() = 0; };
struct Left : Top { void run() override {} };
struct Right : Top {};
struct Bottom : Left, Right {};
int main() {
    new Bottom; // error: abstract
}
