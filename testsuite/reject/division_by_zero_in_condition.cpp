// Checks that #if cannot divide by zero.
#if 1 / 0 // error: division by zero in #if
#endif
int main() {}
