// constinit refuses a dynamic initializer.
int seed();
constinit int n = seed(); // error: call of 'int seed()', which is not constexpr

int main() {}
