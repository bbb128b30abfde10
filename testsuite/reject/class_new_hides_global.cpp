// Checks that a class's operator new hides the global forms.
struct Pooled { static void *operator new(unsigned long, int pool); };
int main() {
    new Pooled; // error: takes a different number of arguments
}
