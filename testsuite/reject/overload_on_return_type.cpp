// Checks that functions cannot differ in the return type alone.
int parse(const char *);
double parse(const char *); // error: only in its return type
int main() {}
