// Checks that a reference needs an initializer.
int main() {
    int &alias; // error
}
