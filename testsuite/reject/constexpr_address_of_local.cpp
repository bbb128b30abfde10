// The address of an automatic variable is not a constant.
void f() {
    int local = 0;
    constexpr int* p = &local; // error: 'local', which does not have static storage duration
}

int main() {}
