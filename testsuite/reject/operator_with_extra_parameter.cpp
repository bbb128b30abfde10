// Checks that a member binary operator has one parameter.
struct V {
    V operator+(V a, V b); // error
};
int main() {}
