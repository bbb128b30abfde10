// Checks that a derived class's function hides all of the base's overloads.
struct Base { void put(const char *) {} };
struct Derived : Base { void put(int) {} };
int main() {
    Derived().put("text"); // error
}
