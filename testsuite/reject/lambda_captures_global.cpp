// Checks that only automatic variables are captured.
int global;
int main() {
    return [global] { return 0; }(); // error
}
