// Checks that there are no tentative definitions.
int counter;
int counter; // error
int main() {}
