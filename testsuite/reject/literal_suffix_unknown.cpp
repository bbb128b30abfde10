// Checks that a literal's suffix needs an operator that takes it.
long double operator""_km(long double x) { return x; }
auto distance = 5_km; // error: operator""_km
int main() {}
