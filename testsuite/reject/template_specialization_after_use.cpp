// Checks that a specialization precedes the first instantiation.
template <class T> struct Box {};
Box<int> box;
template <> struct Box<int> {}; // error: specialization of 'Box<int>' after its instantiation
int main() {}
