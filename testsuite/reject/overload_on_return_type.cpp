// Checks that functions cannot differ in the return type alone.
int parse(const char *);
double parse(const char *); // error
int main() {}
