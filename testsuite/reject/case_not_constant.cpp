// Checks that a case label is a constant.
int main(int argc, char **) {
    int one = 1;
    switch (argc) {
    case one: return 1; // error: the case label is not a constant expression
    }
}
