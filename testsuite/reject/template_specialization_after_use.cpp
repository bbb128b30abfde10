// Checks that a specialization precedes the first instantiation.
template <class T> struct Box {};
Box<int> box;
template <> struct Box<int> {}; // error
int main() {}
