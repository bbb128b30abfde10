// Checks that a member template of a dependent object needs its keyword.
struct S{template<int> int g(){return 1;}}; template<class T> int f(T t){
return t.g<1>();  // error: 'template' must come before it
} int main(){f(S());}
