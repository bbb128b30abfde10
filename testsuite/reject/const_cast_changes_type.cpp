// Checks that const_cast changes qualifiers only.
long *widen(const int *p) {
    return const_cast<long *>(p); // error: invalid const_cast from 'const int *' to 'long *'
}
int main() {}
