// Checks that two conversion functions can tie.
struct Value { operator int() const; operator float() const; };
long widen(Value v) {
    return v; // error: the conversion from 'Value' to 'long' is ambiguous
}
int main() {}
