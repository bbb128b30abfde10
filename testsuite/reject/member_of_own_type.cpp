// Checks that a class cannot contain itself.
struct Node {
    Node next; // error: incomplete
};
int main() {}
