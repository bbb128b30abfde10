// Checks names that programs use without their own headers, because g++'s other headers declare them.
#include <cmath>
#include <memory>

int main() {
    int sides[] = {3, 4};
    std::pair<std::string, double> length = {"long", std::hypot(sides[0], sides[1])};
    auto most = std::make_unique<double>(std::max(length.second, std::numeric_limits<double>::min()));
    try {
        throw std::runtime_error(std::to_string(*most));
    } catch (const std::runtime_error &e) {
        printf("%s\n", e.what());
    }
}
