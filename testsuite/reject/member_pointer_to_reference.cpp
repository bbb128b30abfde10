// Checks that there is no pointer to a reference member.
struct View { int &target; };
auto p = &View::target; // error
int main() {}
