// Checks that a copy constructor takes a reference.
struct S {
    S(S other); // error: a constructor cannot take its own class by value
};
int main() {}
