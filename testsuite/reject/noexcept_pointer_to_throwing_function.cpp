// Checks that a noexcept pointer needs a noexcept function.
void risky() {}
void (*safe)() noexcept = risky; // error: cannot convert 'void ()' to 'void (*)() noexcept'
int main() {}
