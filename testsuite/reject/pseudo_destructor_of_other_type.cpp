// Checks that a pseudo-destructor names the object's own type.
using Real = double;
void end(int n) {
    n.~Real(); // error: the type being destroyed is 'int', but the destructor names 'double'
}
int main() {}
