// Checks that arrays cannot be assigned.
int main() {
    int a[2] = {1, 2}, b[2];
    b = a; // error: '=' cannot modify something of type 'int [2]'
}
