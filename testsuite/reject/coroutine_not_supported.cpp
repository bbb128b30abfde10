// Checks that a coroutine is refused by name.
struct Task { struct promise_type; };
Task work() { co_return; } // error: not supported
int main() {}
