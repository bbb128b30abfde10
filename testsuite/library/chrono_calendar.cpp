// Dates: fields, their arithmetic, conversion to and from a count of days, and the time of day.
#include <chrono>
#include <cstdio>
using namespace std::chrono;

void show(year_month_day date) { std::printf("%d-%02u-%02u%s ", int(date.year()), unsigned(date.month()), unsigned(date.day()), date.ok() ? "" : "?"); }

static_assert(sys_days(1970y / January / 1).time_since_epoch().count() == 0 && weekday(2000y / 1 / 1) == Saturday);
static_assert(December + months(2) == February && Sunday - Monday == days(6) && 2024y / 2 / 1 < 2024y / 10 / 1);

int main() {
    year_month_day date = 2024y / January / 31;
    show(date + months(1)), show(date - months(14)), show(date + years(1)), show(sys_days(date) + weeks(5));
    show(2100y / February / last), show(2000y / 2 / last + years(4)), show(March / 5 / 1999), show(7d / July / 2007y);
    date += months(13);
    show(date), show(sys_days(date));
    std::printf("\n%d %d\n", int((sys_days(2025y / 1 / 1) - sys_days(2024y / 1 / 1)).count()), int((2020y / 3 - 2018y / 11).count()));
    unsigned long sum = 0;
    for (int n = -900000; n < 900000; n += 97) {
        year_month_day d = sys_days(days(n));
        sum = sum * 31 % 1000003 + unsigned(int(d.year()) + 1000) + unsigned(d.month()) * unsigned(d.day()) + weekday(d).iso_encoding();
        if (!d.ok() || sys_days(d).time_since_epoch().count() != n) show(d);
    }
    for (month m = November; m != February; ++m) std::printf("%u ", unsigned(m));
    auto moment = sys_days(2021y / 6 / 15) + 13h + 5min + 7250ms;
    hh_mm_ss time(moment - floor<days>(moment));
    show(floor<days>(moment));
    std::printf("%lu %d:%d:%d.%d %d\n", sum, int(time.hours().count()), int(time.minutes().count()), int(time.seconds().count()),
                int(time.subseconds().count()), hh_mm_ss(-90s).is_negative());
}
