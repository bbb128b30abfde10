// Checks that throw is refused under -fno-exceptions.
// flags: -fno-exceptions
int main() {
    throw 1; // error: exception handling is disabled by -fno-exceptions
}
