// Checks that a move constructor deletes the implicit copy.
struct File { File() {} File(File &&) {} };
int main() {
    File a;
    File b = a; // error: deleted
}
