// A function of <cmath> may set errno, so a read of errno keeps its place after the call.
#include <cerrno>
#include <cmath>
#include <iostream>

volatile double minus_one = -1;

struct Outcome {
    double value;
    int error;
};

bool failed() { return errno != 0; }

int main() {
    double x = minus_one;
    errno = 0;
    std::cout << std::isnan(std::sqrt(x)) << " " << (errno == EDOM) << "\n";
    errno = 0;
    std::cout << std::isnan(std::log(x)) << " " << failed() << "\n";
    errno = 0;
    Outcome outcome{std::sqrt(x), errno};
    std::cout << std::isnan(outcome.value) << " " << (outcome.error == EDOM) << "\n";
}
