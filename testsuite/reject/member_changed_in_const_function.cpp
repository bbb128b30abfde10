// Checks that a const member function cannot change members.
struct Counter {
    int n = 0;
    void bump() const { n++; } // error: '++' cannot modify a read-only object of type 'const int'
};
int main() {}
