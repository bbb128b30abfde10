// Checks that an error in an instantiation is reported in the template.
template <class T> int length(T x) {
    return x.size(); // error
}
int main() { return length(3); }
