// Checks that a non-dependent name is looked up where the template is defined.
template <class T> int get(T) {
    return missing; // error: 'missing' was not declared in this scope
}
int main() {}
