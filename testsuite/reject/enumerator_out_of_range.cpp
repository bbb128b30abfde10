// Checks that an enumerator fits the fixed underlying type.
enum class Byte : unsigned char {
    last = 255,
    beyond // error: the value of enumerator 'beyond' is outside the range of 'unsigned char'
};
int main() {}
