// Checks that a deleted function still wins overload resolution.
void store(long) {}
void store(int) = delete;
int main() {
    store('c'); // error: deleted
}
