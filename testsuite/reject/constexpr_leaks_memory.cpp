// An allocation must not outlive the evaluation.
constexpr int* p = new int(1); // error

int main() {}
