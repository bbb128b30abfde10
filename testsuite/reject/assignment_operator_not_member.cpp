// Checks that operator= is a member.
struct V {};
V &operator=(V &, int); // error: 'V &operator=(V &, int)' must be a non-static member function
int main() {}
