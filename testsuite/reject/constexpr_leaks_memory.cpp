// An allocation must not outlive the evaluation.
constexpr int* p = new int(1); // error: the result refers to memory allocated during the constant expression

int main() {}
