// Checks that override needs a virtual function.
struct Base { void run(); };
struct Derived : Base {
    void run() override; // error
};
int main() {}
