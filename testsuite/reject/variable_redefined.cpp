// Checks that there are no tentative definitions.
int counter;
int counter; // error: redefinition of 'counter'
int main() {}
