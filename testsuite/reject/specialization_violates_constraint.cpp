// Checks [temp.expl.spec]/10.
template <class T> requires(sizeof(T) == 1) int n = 0;
template <> int n<long> = 1; // error: constraints
int main() {}
