// Checks that a header that does not exist is reported.
#include "no_such_header.h" // error: no_such_header.h
int main() {}
