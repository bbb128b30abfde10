// Checks that reinterpret_cast cannot remove const.
char *bytes(const int *p) {
    return reinterpret_cast<char *>(p); // error
}
int main() {}
