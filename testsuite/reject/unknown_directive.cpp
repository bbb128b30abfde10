// Checks that a misspelled directive is refused.
#inclde <cstdio> // error: invalid preprocessing directive #inclde
int main() {}
