// Checks that only one function of a name has C linkage.
extern "C" int convert(int);
extern "C" int convert(double); // error: conflicting declaration of C function 'int convert(double)'
int main() {}
