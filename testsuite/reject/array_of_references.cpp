// Checks that there are no arrays of references.
int a, b;
int &both[2] = {a, b}; // error: cannot declare an array of 'int &'
int main() {}
