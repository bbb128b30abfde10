// Checks complex arithmetic, the functions on and off their branch cuts, literals and stream input.
#include <complex>
#include <iostream>
using namespace std;

int main() {
    const complex<double> points[] = {{1, 2}, {-0.5, 0.25}, {-4, 0}, {3, 0}, {0, -2}, {0.5, 0}};
    for (complex<double> z : points) {
        cout << z * z << z / complex<double>(3, -4) << 2.0 - z << 1.0 / z << abs(z) << ' ' << arg(z) << ' ' << norm(z) << conj(z) << '\n';
        cout << "  " << sqrt(z) << exp(z) << log(z) << log10(z) << pow(z, 3) << pow(z, -2) << pow(z, 0.3) << pow(2.0, z) << pow(z, 0.1 + z) << '\n';
        cout << "  " << sin(z) << cos(z) << tan(z) << sinh(z) << cosh(z) << tanh(z) << '\n';
        cout << "  " << asin(z) << acos(z) << atan(z) << asinh(z) << acosh(z) << atanh(z) << '\n';
    }
    constexpr complex<double> unit = 1i;
    static_assert(unit * unit == -1.0);
    complex<float> small = 1.5f + 2if;
    complex<double> widened = small;
    widened *= small;
    widened.real(7);
    complex<int> whole(3, 4);
    cout << widened << polar(2.0, 0.5) << pow(small, 2.0) << whole * whole << whole / complex<int>(1, 2) << real(3) << imag(2.5) << '\n';
    cout.width(16);
    cout << fixed << unit << '\n';
    istringstream in("(1,2) (3) 4 (5;6)");
    while (in >> widened) cout << widened;
    cout << '\n';
}
