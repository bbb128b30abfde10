// Checks that an overloaded operator has a class or enum operand.
int operator+(int a, int b); // error
int main() {}
