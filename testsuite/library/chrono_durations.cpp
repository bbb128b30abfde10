// Checks ratios, the conversion, rounding and printing of durations, time points and clocks.
#include <chrono>
#include <iostream>
#include <ratio>
using namespace std::chrono;
using std::cout;

static_assert(std::ratio_equal_v<std::ratio_add<std::ratio<1, 6>, std::ratio<1, 3>>, std::ratio<2, 4>>);
static_assert(std::ratio_less_v<std::ratio<-1, 2>, std::ratio<1, -3>> && std::ratio_divide<std::kilo, std::milli>::num == 1000000);
static_assert(1h == 60min && 1s > 999ms && !std::is_convertible_v<milliseconds, seconds> && std::is_convertible_v<seconds, duration<double>>);

int main() {
    auto lap = 2min + 5s + 250ms;
    duration<double> exact = lap;
    cout << lap.count() << ' ' << exact.count() << ' ' << duration_cast<minutes>(lap).count() << ' ' << (lap % 1min).count() << ' ' << lap / 5s << '\n';
    cout << (lap * 2).count() << ' ' << (0.5 * lap).count() << ' ' << (lap / 4).count() << ' ' << (1.5h).count() << '\n';
    for (milliseconds d : {1500ms, 2500ms, -1500ms, -1ms})
        cout << floor<seconds>(d) << ' ' << ceil<seconds>(d) << ' ' << round<seconds>(d) << ' ' << abs(d) << '\n';
    cout << exact << ' ' << 3us << ' ' << days(2) << ' ' << duration<int, std::ratio<1, 30>>(7) << ' ' << weeks(1) << '\n';

    system_clock::time_point epoch, later = epoch + 36h;
    later -= 30min;
    cout << system_clock::to_time_t(later) << ' ' << duration_cast<hours>(later - epoch).count() << ' ' << (epoch < later) << ' ';
    cout << time_point_cast<days>(later).time_since_epoch().count() << '\n';
    auto start = steady_clock::now();
    auto stop = steady_clock::now();
    cout << (stop >= start) << (stop - start < 1min) << (high_resolution_clock::now() > system_clock::from_time_t(1000000000)) << '\n';
}
