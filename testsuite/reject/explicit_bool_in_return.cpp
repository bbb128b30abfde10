// Checks that a return is not a contextual conversion.
struct Handle { explicit operator bool() const { return true; } };
bool valid(Handle h) {
    return h; // error: cannot convert 'Handle' to 'bool'
}
int main() {}
