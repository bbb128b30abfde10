// Checks that a class template checks its constraints.
template <class T> concept Small = sizeof(T) <= 4;
template <Small T> struct Box {};
Box<double> box; // error: the constraints of 'Box' are not satisfied by <double>
int main() {}
