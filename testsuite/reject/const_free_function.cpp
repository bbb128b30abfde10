// Checks that only a non-static member function can be const.
int size() const; // error: 'int size() const' cannot have a cv-qualifier or ref-qualifier
int main() {}
