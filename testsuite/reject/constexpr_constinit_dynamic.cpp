// constinit refuses a dynamic initializer.
int seed();
constinit int n = seed(); // error

int main() {}
