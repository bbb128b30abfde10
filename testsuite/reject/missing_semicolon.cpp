// Checks that a statement ends in a semicolon.
int main() {
    int a = 1;
    a += 2 return a; // error: expected ';' before 'return'
}
