// Checks that const_cast changes qualifiers only.
long *widen(const int *p) {
    return const_cast<long *>(p); // error
}
int main() {}
