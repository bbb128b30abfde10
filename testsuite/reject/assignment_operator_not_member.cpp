// Checks that operator= is a member.
struct V {};
V &operator=(V &, int); // error
int main() {}
