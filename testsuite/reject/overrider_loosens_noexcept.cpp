// Checks that an overrider keeps noexcept.
struct Base { virtual void run() noexcept; };
struct Derived : Base {
    void run() override; // error: looser exception specification on the overrider 'void Derived::run()'
};
int main() {}
