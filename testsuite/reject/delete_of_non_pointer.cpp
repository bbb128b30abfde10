// Checks that delete needs a pointer.
int main() {
    int n = 0;
    delete n; // error: the operand of 'delete' cannot have type 'int'
}
