// Checks that a default argument is given once.
void draw(int size = 1);
void draw(int size = 1) {} // error
int main() {}
