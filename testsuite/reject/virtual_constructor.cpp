// Checks that a constructor cannot be virtual.
struct S {
    virtual S(); // error
};
int main() {}
