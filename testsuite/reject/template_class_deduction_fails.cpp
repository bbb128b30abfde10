// Checks that class template argument deduction needs a matching constructor.
template <class T> struct Box { Box() {} };
Box box; // error: class template argument deduction for 'Box' failed
int main() {}
