// Checks that a non-type argument is a constant.
template <int N> struct Array {};
int main(int argc, char **) {
    Array<argc> array; // error: the template argument is not a constant expression
}
