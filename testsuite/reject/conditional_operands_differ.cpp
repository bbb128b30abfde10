// Checks that the arms of ?: need a common type.
int main(int argc, char **) {
    auto x = argc ? "text" : 1.5; // error: the operands of '?:' have the different types 'const char *' and 'double'
}
