// Checks that either all overloads with the same parameters have a ref-qualifier or none.
struct S {
    void f() &;
    void f() const; // error: 'void S::f() const' cannot be overloaded with 'void S::f() &'
};
int main() {}
