// Checks that a case label cannot bypass an initialization.
int main(int argc, char **) {
    switch (argc) {
    case 1:
        int n = 3;
        return n;
    case 2: // error: the jump to this case label skips the initialization of 'n'
        return 0;
    }
}
