// Checks that a concept leaves no pack unexpanded.
template<class...T> concept All=true;
template<class...T> concept Wrapped=All<T>; // error: 'T' is not expanded
int main(){}
