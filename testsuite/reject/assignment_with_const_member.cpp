// Checks that a const member deletes the implicit assignment.
struct Id { const int n; };
int main() {
    Id a{1}, b{2};
    a = b; // error: use of deleted function 'Id &Id::operator=(const Id &)'
}
