// Checks that an overrider keeps the return type.
struct Base { virtual int size(); };
struct Derived : Base {
    long size(); // error: conflicting return type
};
int main() {}
