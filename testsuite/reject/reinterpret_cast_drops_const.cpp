// Checks that reinterpret_cast cannot remove const.
char *bytes(const int *p) {
    return reinterpret_cast<char *>(p); // error: reinterpret_cast from 'const int *' to 'char *' casts away qualifiers
}
int main() {}
