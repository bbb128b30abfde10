// Checks that override needs a virtual function.
struct Base { void run(); };
struct Derived : Base {
    void run() override; // error: 'void Derived::run()' is marked 'override', but does not override
};
int main() {}
