// The civil calendar [time.cal] and the time of day [time.hms]. <chrono> includes this at its end.
#pragma once

namespace std::chrono {

using sys_days = time_point<system_clock, days>;

struct last_spec { explicit last_spec() = default; };
inline constexpr last_spec last{};

// The remainder that is never negative.
constexpr unsigned __wrap(long long n, unsigned period) { return unsigned((n % period + period) % period); }

// The arithmetic of a field that counts in Unit and starts again after Period, or never if that is 0.
template <class Self, class Unit, class Value, unsigned Period = 0, int First = 0> class __field {
protected:
    Value value_;

public:
    __field() = default;
    constexpr explicit __field(long long value) noexcept : value_(Value(value)) {}

    friend constexpr Self operator+(const Self& x, Unit n) noexcept {
        if constexpr (Period == 0) return Self(x.value_ + n.count());
        else return Self(chrono::__wrap(x.value_ - First + n.count(), Period) + First);
    }
    friend constexpr Self operator+(Unit n, const Self& x) noexcept { return x + n; }
    friend constexpr Self operator-(const Self& x, Unit n) noexcept { return x + -n; }
    friend constexpr Unit operator-(const Self& a, const Self& b) noexcept {
        if constexpr (Period == 0) return Unit(a.value_ - b.value_);
        else return Unit(chrono::__wrap(a.value_ - b.value_, Period));
    }
    friend constexpr Self& operator+=(Self& x, Unit n) noexcept { return x = x + n; }
    friend constexpr Self& operator-=(Self& x, Unit n) noexcept { return x = x - n; }
    friend constexpr Self& operator++(Self& x) noexcept { return x += Unit(1); }
    friend constexpr Self& operator--(Self& x) noexcept { return x -= Unit(1); }
    friend constexpr Self operator++(Self& x, int) noexcept { return std::exchange(x, x + Unit(1)); }
    friend constexpr Self operator--(Self& x, int) noexcept { return std::exchange(x, x - Unit(1)); }
    friend constexpr bool operator==(const Self& a, const Self& b) noexcept { return a.value_ == b.value_; }
    friend constexpr strong_ordering operator<=>(const Self& a, const Self& b) noexcept requires(Period != 7) { return a.value_ <=> b.value_; }
};

struct day : __field<day, days, unsigned char> {
    using __field::__field;
    constexpr explicit operator unsigned() const noexcept { return value_; }
    constexpr bool ok() const noexcept { return value_ >= 1 && value_ <= 31; }
};

struct month : __field<month, months, unsigned char, 12, 1> {
    using __field::__field;
    constexpr explicit operator unsigned() const noexcept { return value_; }
    constexpr bool ok() const noexcept { return value_ >= 1 && value_ <= 12; }
};

struct year : __field<year, years, short> {
    using __field::__field;
    constexpr explicit operator int() const noexcept { return value_; }
    constexpr year operator-() const noexcept { return year(-value_); }
    constexpr bool is_leap() const noexcept { return value_ % 4 == 0 && (value_ % 100 != 0 || value_ % 400 == 0); }
    constexpr bool ok() const noexcept { return value_ != -32768; }
    static constexpr year min() noexcept { return year(-32767); }
    static constexpr year max() noexcept { return year(32767); }
};

struct weekday : __field<weekday, days, unsigned char, 7> {
    weekday() = default;
    constexpr explicit weekday(unsigned n) noexcept : __field(n == 7 ? 0 : n) {}
    constexpr weekday(const sys_days& date) noexcept : __field(chrono::__wrap(date.time_since_epoch().count() + 4, 7)) {}
    constexpr unsigned c_encoding() const noexcept { return value_; }
    constexpr unsigned iso_encoding() const noexcept { return value_ ? value_ : 7; }
    constexpr bool ok() const noexcept { return value_ <= 6; }
};

inline constexpr month January{1}, February{2}, March{3}, April{4}, May{5}, June{6}, July{7}, August{8}, September{9}, October{10},
    November{11}, December{12};
inline constexpr weekday Sunday{0}, Monday{1}, Tuesday{2}, Wednesday{3}, Thursday{4}, Friday{5}, Saturday{6};

class month_day {
    chrono::month month_;
    chrono::day day_;

public:
    month_day() = default;
    constexpr month_day(chrono::month m, chrono::day d) noexcept : month_(m), day_(d) {}
    constexpr chrono::month month() const noexcept { return month_; }
    constexpr chrono::day day() const noexcept { return day_; }
    friend constexpr auto operator<=>(const month_day&, const month_day&) = default;
};

// Adding months and years to anything that has a year and a month.
template <class Self> struct __by_months {
    friend constexpr Self operator+(const Self& x, years n) noexcept { return x.__in(x.year() + n, x.month()); }
    template <class = void> friend constexpr Self operator+(const Self& x, months n) noexcept {
        long long total = int(x.year()) * 12ll + unsigned(x.month()) - 1 + n.count();
        return x.__in(year((total - chrono::__wrap(total, 12)) / 12), x.month() + n);
    }
    friend constexpr Self operator-(const Self& x, years n) noexcept { return x + -n; }
    template <class = void> friend constexpr Self operator-(const Self& x, months n) noexcept { return x + -n; }
    template <class Step> friend constexpr auto operator+=(Self& x, Step n) noexcept -> decltype(x = x + n) { return x = x + n; }
    template <class Step> friend constexpr auto operator-=(Self& x, Step n) noexcept -> decltype(x = x + n) { return x = x - n; }
    friend constexpr auto operator<=>(const __by_months&, const __by_months&) = default;
};

class year_month : public __by_months<year_month> {
    chrono::year year_;
    chrono::month month_;

public:
    year_month() = default;
    constexpr year_month(chrono::year y, chrono::month m) noexcept : year_(y), month_(m) {}
    constexpr chrono::year year() const noexcept { return year_; }
    constexpr chrono::month month() const noexcept { return month_; }
    constexpr bool ok() const noexcept { return year_.ok() && month_.ok(); }
    constexpr year_month __in(chrono::year y, chrono::month m) const noexcept { return {y, m}; }
    friend constexpr months operator-(const year_month& a, const year_month& b) noexcept {
        return a.year_ - b.year_ + months(int(unsigned(a.month_)) - int(unsigned(b.month_)));
    }
    friend constexpr auto operator<=>(const year_month&, const year_month&) = default;
};

// Days from 1970 to the first of a month. The count starts in March, so that a leap day ends its year.
constexpr long long __days_before(long long y, unsigned m) {
    y += 400 * 100 - (m <= 2);
    return y * 365 + y / 4 - y / 100 + y / 400 + ((m + 9) % 12 * 306 + 5) / 10 - 146097 * 100 - 719468;
}

class year_month_day_last : public __by_months<year_month_day_last> {
    year_month when_;

public:
    constexpr explicit year_month_day_last(year_month when) noexcept : when_(when) {}
    constexpr chrono::year year() const noexcept { return when_.year(); }
    constexpr chrono::month month() const noexcept { return when_.month(); }
    constexpr chrono::day day() const noexcept {
        unsigned m = unsigned(month());
        return chrono::day(m == 2 ? 28 + year().is_leap() : m == 4 || m == 6 || m == 9 || m == 11 ? 30 : 31);
    }
    constexpr bool ok() const noexcept { return when_.ok(); }
    constexpr operator sys_days() const noexcept { return sys_days(days(chrono::__days_before(int(year()), unsigned(month())) + unsigned(day()) - 1)); }
    constexpr year_month_day_last __in(chrono::year y, chrono::month m) const noexcept { return year_month_day_last({y, m}); }
    friend constexpr auto operator<=>(const year_month_day_last&, const year_month_day_last&) = default;
};

class year_month_day : public __by_months<year_month_day> {
    chrono::year year_;
    chrono::month month_;
    chrono::day day_;

public:
    year_month_day() = default;
    constexpr year_month_day(chrono::year y, chrono::month m, chrono::day d) noexcept : year_(y), month_(m), day_(d) {}
    constexpr year_month_day(const year_month_day_last& end) noexcept : year_(end.year()), month_(end.month()), day_(end.day()) {}
    constexpr year_month_day(const sys_days& date) noexcept : year_(0), month_(0), day_(0) {
        long long n = date.time_since_epoch().count(), y = 1971 + n * 400 / 146097;
        unsigned m = 12;
        while (chrono::__days_before(y, 1) > n) y--;
        while (chrono::__days_before(y, m) > n) m--;
        *this = {chrono::year(y), chrono::month(m), chrono::day(n - chrono::__days_before(y, m) + 1)};
    }
    constexpr chrono::year year() const noexcept { return year_; }
    constexpr chrono::month month() const noexcept { return month_; }
    constexpr chrono::day day() const noexcept { return day_; }
    constexpr bool ok() const noexcept { return year_.ok() && month_.ok() && day_.ok() && day_ <= year_month_day_last({year_, month_}).day(); }
    constexpr operator sys_days() const noexcept { return sys_days(days(chrono::__days_before(int(year_), unsigned(month_)) + unsigned(day_) - 1)); }
    constexpr year_month_day __in(chrono::year y, chrono::month m) const noexcept { return {y, m, day_}; }
    friend constexpr auto operator<=>(const year_month_day&, const year_month_day&) = default;
};

// [time.cal.operators]
constexpr year_month operator/(year y, month m) noexcept { return {y, m}; }
constexpr year_month operator/(year y, int m) noexcept { return {y, month(m)}; }
constexpr month_day operator/(month m, day d) noexcept { return {m, d}; }
constexpr month_day operator/(month m, int d) noexcept { return {m, day(d)}; }
constexpr month_day operator/(day d, month m) noexcept { return {m, d}; }
constexpr month_day operator/(day d, int m) noexcept { return {month(m), d}; }
constexpr month_day operator/(int m, day d) noexcept { return {month(m), d}; }
constexpr year_month_day operator/(year_month when, day d) noexcept { return {when.year(), when.month(), d}; }
constexpr year_month_day operator/(year_month when, int d) noexcept { return when / day(d); }
constexpr year_month_day operator/(year y, month_day date) noexcept { return y / date.month() / date.day(); }
constexpr year_month_day operator/(month_day date, year y) noexcept { return y / date; }
constexpr year_month_day operator/(month_day date, int y) noexcept { return year(y) / date; }
constexpr year_month_day_last operator/(year_month when, last_spec) noexcept { return year_month_day_last(when); }

template <class Duration> class hh_mm_ss {
    // The digits that show a tick exactly, or 6 if no 18 do.
    static constexpr unsigned digits() {
        intmax_t power = 1;
        for (unsigned n = 0; n < 18; n++, power *= 10)
            if (power % Duration::period::den == 0) return n;
        return power % Duration::period::den == 0 ? 18 : 6;
    }
    static constexpr intmax_t power_of_ten(unsigned n) { return n ? 10 * power_of_ten(n - 1) : 1; }

public:
    static constexpr unsigned fractional_width = digits();
    using precision = duration<common_type_t<typename Duration::rep, int64_t>, ratio<1, power_of_ten(fractional_width)>>;

    constexpr hh_mm_ss() noexcept : signed_(0) {}
    constexpr explicit hh_mm_ss(Duration d) : signed_(chrono::duration_cast<precision>(d)) {}
    constexpr bool is_negative() const noexcept { return signed_.count() < 0; }
    constexpr chrono::hours hours() const noexcept { return chrono::duration_cast<chrono::hours>(chrono::abs(signed_)); }
    constexpr chrono::minutes minutes() const noexcept { return chrono::duration_cast<chrono::minutes>(chrono::abs(signed_)) % 60; }
    constexpr chrono::seconds seconds() const noexcept { return chrono::duration_cast<chrono::seconds>(chrono::abs(signed_)) % 60; }
    constexpr precision subseconds() const noexcept { return chrono::abs(signed_) - hours() - minutes() - seconds(); }
    constexpr precision to_duration() const noexcept { return signed_; }

private:
    precision signed_;
};

} // namespace std::chrono

namespace std::inline literals::inline chrono_literals {
constexpr chrono::day operator""d(unsigned long long n) noexcept { return chrono::day(n); }
constexpr chrono::year operator""y(unsigned long long n) noexcept { return chrono::year(n); }
} // namespace std::literals::chrono_literals
