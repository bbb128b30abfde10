// Checks that an error in an instantiation is reported in the template.
template <class T> int length(T x) {
    return x.size(); // error: 'int', which is not a class
}
int main() { return length(3); }
