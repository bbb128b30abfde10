// Checks that a spliced member belongs to the object's class.
// flags: -std=c++26
// g++: it has no reflection
struct One { int a; };
struct Other { int b; };
int get(One one) { return one.[:^^Other::b:]; } // error: not a member or base of 'One'
