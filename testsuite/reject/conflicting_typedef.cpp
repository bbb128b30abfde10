// Checks that an alias cannot change its type.
typedef int Number;
typedef long Number; // error: conflicting declaration of 'Number'
int main() {}
