// Checks that a copy constructor takes a reference.
struct S {
    S(S other); // error
};
int main() {}
