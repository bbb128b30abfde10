// Checks that a const member function cannot change members.
struct Counter {
    int n = 0;
    void bump() const { n++; } // error
};
int main() {}
