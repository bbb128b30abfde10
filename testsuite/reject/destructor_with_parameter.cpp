// Checks that a destructor has no parameters.
struct S {
    ~S(int); // error
};
int main() {}
