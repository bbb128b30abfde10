// Checks that a conditional has one #else.
#if 0
#else
#else // error: #else after #else
#endif
int main() {}
