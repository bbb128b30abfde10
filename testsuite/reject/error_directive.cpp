// Checks that #error in a live group stops the translation.
#define VERSION 2
#if VERSION < 3
#error version 3 is required // error: version 3 is required
#endif
int main() {}
