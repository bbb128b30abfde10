// Checks that a destructor has no parameters.
struct S {
    ~S(int); // error: '~S' cannot have parameters
};
int main() {}
