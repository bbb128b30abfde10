// Checks that an overloaded operator has a class or enum operand.
int operator+(int a, int b); // error: 'int operator+(int, int)' must have a parameter of class or enumeration type
int main() {}
