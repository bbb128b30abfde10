// Checks that a template template parameter takes a template.
template <class T> struct Box {};
template <template <class> class C> struct Use {};
Use<Box<int>> use; // error: template argument 1 must be a template
int main() {}
