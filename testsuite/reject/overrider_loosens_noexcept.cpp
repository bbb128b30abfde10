// Checks that an overrider keeps noexcept.
struct Base { virtual void run() noexcept; };
struct Derived : Base {
    void run() override; // error
};
int main() {}
