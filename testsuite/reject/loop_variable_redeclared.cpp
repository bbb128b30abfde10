// Checks that a loop's body cannot redeclare its variable.
int main() {
    for (int i = 0; i < 3; i++) {
        int i = 1; // error: redeclaration of 'i'
    }
}
