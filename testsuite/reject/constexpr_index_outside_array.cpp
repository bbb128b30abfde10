// A read outside an array is not constant.
constexpr int digits[3] = {1, 2, 3};
constexpr int n = digits[3]; // error: the index 3 is outside 'digits', an array of 3 elements

int main() {}
