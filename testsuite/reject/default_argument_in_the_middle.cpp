// Checks that default arguments are trailing.
void draw(int x = 0, int y); // error
int main() {}
