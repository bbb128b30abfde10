// Checks that a constructor cannot be virtual.
struct S {
    virtual S(); // error: 'S::S()' cannot be declared 'virtual' here
};
int main() {}
