/* A part of the library that is written in C. */
unsigned checksum(const char *text) {
    unsigned sum = 0;
    while (*text) sum = sum * 31 + (unsigned char)*text++;
    return sum % 1000;
}
