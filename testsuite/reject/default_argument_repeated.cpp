// Checks that a default argument is given once.
void draw(int size = 1);
void draw(int size = 1) {} // error: the default argument for parameter 1 of 'void draw(int)' is given again
int main() {}
