// Checks that an array bound is positive.
typedef char check[sizeof(int) == 1 ? 1 : -1]; // error
int main() {}
