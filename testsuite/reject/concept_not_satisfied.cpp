// Checks that a call needs its constraints satisfied.
template <class T> concept Sized = requires(T x) { x.size(); };
void measure(Sized auto) {}
int main() {
    measure(1); // error: constraints are not satisfied
}
