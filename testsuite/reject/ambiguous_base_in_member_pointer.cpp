// Checks that a member pointer does not convert from a repeated base.
struct Top { int n; };
struct Left : Top {};
struct Right : Top {};
struct Bottom : Left, Right {};
int Bottom::*p = &Top::n; // error: ambiguous base
int main() {}
