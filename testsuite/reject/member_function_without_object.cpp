// Checks that a non-static member function needs an object.
struct Clock { int now() { return 0; } };
int main() {
    return Clock::now(); // error: cannot call the member function 'int Clock::now()' without an object
}
