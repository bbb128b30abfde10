// Checks that a reference needs an initializer.
int main() {
    int &alias; // error: 'alias' is declared as a reference but not initialized
}
