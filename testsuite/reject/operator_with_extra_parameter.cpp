// Checks that a member binary operator has one parameter.
struct V {
    V operator+(V a, V b); // error: 'V V::operator+(V, V)' has the wrong number of parameters
};
int main() {}
