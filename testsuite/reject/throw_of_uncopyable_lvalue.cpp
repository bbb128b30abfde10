// Checks that a thrown lvalue is copied.
struct Error { Error() {} Error(const Error &) = delete; };
void raise(Error &e) {
    throw e; // error: deleted
}
int main() {}
