// Checks that a false static_assert shows its message.
static_assert(sizeof(char) == 2, "characters are wide"); // error: characters are wide
int main() {}
