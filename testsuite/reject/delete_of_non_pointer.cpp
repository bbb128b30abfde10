// Checks that delete needs a pointer.
int main() {
    int n = 0;
    delete n; // error
}
