// Checks that this exists only in non-static members.
void *self() {
    return this; // error
}
int main() {}
