// Checks that an & member needs an lvalue.
struct Cell { Cell &operator=(int) & { return *this; } };
int main() {
    Cell() = 1; // error: no match for 'operator='
}
