// Checks that a mutable lambda's call operator is not const.
int main() {
    const auto next = [n = 0]() mutable { return ++n; };
    return next(); // error: calling it on a 'const <lambda>' discards qualifiers
}
