// Checks that a derived class cannot use its base's private members.
class Base { void secret() {} };
struct Derived : Base {
    void use() { secret(); } // error: private
};
int main() {}
