// Checks that case labels differ in value.
int main(int argc, char **) {
    switch (argc) {
    case 65: return 1;
    case 'A': return 2; // error: duplicate case value
    }
}
