// Checks that class template argument deduction needs a matching constructor.
template <class T> struct Box { Box() {} };
Box box; // error
int main() {}
