// Checks that a final function has no overrider.
struct Base { virtual void run() final; };
struct Derived : Base {
    void run(); // error: final
};
int main() {}
