// Checks that a template that is only declared cannot be instantiated.
template <class T> struct Traits;
template <> struct Traits<int> {};
Traits<char> traits; // error: variable 'traits' has incomplete type 'Traits<char>'
int main() {}
