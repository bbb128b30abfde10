// Checks that a member pointer does not carry mutable.
struct Cache { mutable int hits; };
void touch(const Cache &c, int Cache::*p) {
    c.*p = 1; // error: '=' cannot modify a read-only object of type 'const int'
}
int main() {}
