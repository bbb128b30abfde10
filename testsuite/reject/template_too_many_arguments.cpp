// Checks that a template-id has no more arguments than parameters.
template <class T> struct Box {};
Box<int, int> box; // error: too many template arguments for 'Box'
int main() {}
