// Checks that only a non-static member function can be const.
int size() const; // error
int main() {}
