// Checks that an independent call is checked at the definition.
void g(int); template<class T> void f(){
g(1,2);  // error: no matching function for call to 'g(int, int)'
}
int main() {}
