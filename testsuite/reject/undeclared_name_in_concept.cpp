// Checks that the names in a concept are looked up at its definition.
template<class T> concept C=missing_name<T>; // error: 'missing_name' was not declared
int main(){}
