// Checks that there is no pointer to a reference member.
struct View { int &target; };
auto p = &View::target; // error: cannot form a pointer to the bit-field or reference member 'target'
int main() {}
