// Checks that a string literal ends on its line.
int puts(const char *);
int main() { puts("never closed); } // error: missing terminating
