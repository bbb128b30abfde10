// Checks that #if cannot divide by zero.
#if 1 / 0 // error
#endif
int main() {}
