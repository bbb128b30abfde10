// Checks that an array bound is positive.
typedef char check[sizeof(int) == 1 ? 1 : -1]; // error: the size of the array is negative or too large
int main() {}
