// Checks that an enumerator fits the fixed underlying type.
enum class Byte : unsigned char {
    last = 255,
    beyond // error
};
int main() {}
