// Checks that only &&, || and the comma fold an empty pack.
template <class... T> int sum(T... x) {
    return (x + ...); // error: fold of an empty pack over '+'
}
int main() { return sum(); }
