// Checks that a member array's bound is a constant.
int size = 4;
struct Buffer {
    char bytes[size]; // error
};
int main() {}
