// Checks that a lambda's returns agree.
auto f = [](int n) {
    if (n) return 1;
    return 2.0; // error: inconsistent deduction of the return type: 'int' and then 'double'
};
int main() {}
