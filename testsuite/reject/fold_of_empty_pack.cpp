// Checks that only &&, || and the comma fold an empty pack.
template <class... T> int sum(T... x) {
    return (x + ...); // error
}
int main() { return sum(); }
