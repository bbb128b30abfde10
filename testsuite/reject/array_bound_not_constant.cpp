// Checks that a member array's bound is a constant.
int size = 4;
struct Buffer {
    char bytes[size]; // error: the size of an array is not a constant expression
};
int main() {}
