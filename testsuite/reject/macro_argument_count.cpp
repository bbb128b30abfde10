// Checks that a macro takes as many arguments as it has parameters.
#define MAX(a, b) ((a) > (b) ? (a) : (b))
int main() {
    return MAX(1, 2, 3); // error: macro 'MAX' takes 2 argument(s), but is given 3
}
