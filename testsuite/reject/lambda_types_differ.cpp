// Checks that each lambda has its own type.
int main() {
    auto f = [] {};
    f = [] {}; // error: no match for 'operator='
}
