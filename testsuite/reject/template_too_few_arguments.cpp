// Checks that a template-id supplies every parameter without a default.
template <class K, class V> struct Map {};
Map<int> map; // error: too few template arguments for 'Map'
int main() {}
