// Checks that default arguments are trailing.
void draw(int x = 0, int y); // error: a default argument is missing for parameter 2 of 'void draw(int, int)'
int main() {}
