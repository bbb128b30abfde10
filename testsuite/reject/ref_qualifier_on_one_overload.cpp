// Checks that either all overloads with the same parameters have a ref-qualifier or none.
struct S {
    void f() &;
    void f() const; // error
};
int main() {}
