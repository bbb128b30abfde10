// Checks that a non-type argument does not narrow.
template <unsigned N> struct Array {};
Array<-1> array; // error: narrowing conversion from 'int' to 'unsigned int'
int main() {}
