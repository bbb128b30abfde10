// Checks that this exists only in non-static members.
void *self() {
    return this; // error: 'this' can be used only in a non-static member function
}
int main() {}
