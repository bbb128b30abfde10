// Checks that a misspelled directive is refused.
#inclde <cstdio> // error
int main() {}
