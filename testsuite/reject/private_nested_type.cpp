// Checks that a private type's name is closed to outsiders.
class List { struct Node {}; };
List::Node *node; // error: private
int main() {}
