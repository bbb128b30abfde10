// Checks that one auto stands for one type.
int main() {
    auto a = 1, b = 2.0; // error: inconsistent deduction for 'auto': 'int' and then 'double'
}
