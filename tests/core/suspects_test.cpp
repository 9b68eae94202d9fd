#include <numbers>

#include "made_records.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

double tenths(double value) { return std::round(10 * value) / 10; }

Climate lively(double day) {
  const double wave = std::sin(2 * std::numbers::pi * day);
  return {tenths(20 + wave), tenths(50 - 3 * wave + 2 * std::sin(day))};
}

std::vector<Suspect> suspects_in(const Series& series, const ReportSpec& spec = {}) {
  const Statistics statistics = must(analyse(series, spec)).statistics;
  CHECK(warns(statistics, "suspect-readings") == !statistics.suspects.empty());
  return statistics.suspects;
}

void check_only(const Series& series, SuspectKind kind, Interval days) {
  const std::vector<Suspect> found = suspects_in(series);
  REQUIRE(found.size() == 1);
  CHECK(found[0].kind == kind);
  CHECK_NEAR(found[0].from / ms_per_day, days.low, 0.03);
  CHECK_NEAR(found[0].to / ms_per_day, days.high, 0.03);
  CHECK(suspects_in(series, {.exclusions = {{found[0].from, found[0].to}}}).empty());
}

/// 60 days of 2024, with rows from `first` to before `end` dated 2000 and very dry.
Series with_reset_clock(std::size_t first, std::size_t end) {
  Series series = record(60, lively);
  for (double& time : series.time) time += start_of({2024, 3, 1});
  for (std::size_t row = first; row < end; ++row) {
    series.time[row] = start_of({2000, 1, 1}) + static_cast<double>(row - first) * ms_per_hour / 2;
    series.relative_humidity[row] -= 20;
  }
  return series;
}

} // namespace

TEST_CASE("a logger frozen for most of its record is stuck") {
  const Series series = record(90, [](double day) {
    return day < 6 ? lively(day) : Climate{20.3, 50.7};
  });
  check_only(series, SuspectKind::stuck, {6, 90});
}

TEST_CASE("the values of a failed sensor are a dropout, wherever and however long") {
  const Climate failed = GENERATE(Climate{0, 0}, Climate{-40, 100}, Climate{99.9, 99.9},
                                  Climate{20, 99.9}, Climate{85, 50}, Climate{no_value, 0});
  const Interval days = GENERATE(Interval{0, 0}, Interval{10, 10}, Interval{10, 10.25},
                                 Interval{3, 28}, Interval{0, 4}, Interval{25, 30});
  CAPTURE(failed.dry_bulb, failed.relative_humidity, days.low, days.high);
  check_only(record(30, [&](double day) { return days.contains(day) ? failed : lively(day); }),
             SuspectKind::dropout, days);
}

TEST_CASE("a dropout is found in a cold store, in a constant room and through an offset") {
  for (const Climate room : {Climate{2, 30}, Climate{-20, 40}, Climate{20, 50}}) {
    const Series series = record(10, [&](double day) {
      return day >= 4 && day <= 5 ? Climate{0, 0} : room;
    });
    check_only(series, SuspectKind::dropout, {4, 5});
    CHECK(suspects_in(series, {.offsets = {1, 3}}).size() == 1);
    CHECK(suspects_in(series, {.period = {6 * ms_per_day, HUGE_VAL}}).empty());
  }
}

TEST_CASE("a good row between two dropouts is not one") {
  Series series = record(10, lively);
  series.dry_bulb[100] = series.dry_bulb[102] = 85;
  const std::vector<Suspect> found = suspects_in(series);
  REQUIRE(found.size() == 2);
  CHECK(found[0].to == series.time[100]);
  CHECK(found[1].from == series.time[102]);
}

TEST_CASE("what rooms really do is not suspect") {
  const double step = GENERATE(0.25, 1.0);
  const auto after = [](double day, double start, double hours) {
    return day < start ? 0 : 1 - std::exp(-24 * (day - start) / hours);
  };
  const auto with = [&](auto change) {
    return record(
        30,
        [&](double day) {
          const Climate air = lively(day);
          const Climate by = change(day);
          return Climate{air.dry_bulb + by.dry_bulb, air.relative_humidity + by.relative_humidity};
        },
        step);
  };
  const Series leak = with([&](double day) { return Climate{0, 44 * after(day, 27, 0.5)}; });
  const Series door = with([&](double day) {
    const double open = after(day, 10, 0.2) - after(day, 10.1, 0.5);
    return Climate{-14 * open, 30 * open};
  });
  const Series heating = with([](double day) {
    return hour_of(day) >= 7 && hour_of(day) < 18 ? Climate{9, -20} : Climate{0, 0};
  });
  const Series moved_to_freezer = with([](double day) { return Climate{day < 20 ? 0 : -38.0, 0}; });
  const Series sealed_case = record(
      90,
      [](double day) {
        return Climate{std::round(19 + std::sin(day / 9)), 45};
      },
      step);
  const Series steady_humidity = record(
      30,
      [](double day) {
        return Climate{lively(day).dry_bulb, 45};
      },
      step);
  for (const Series* series :
       {&leak, &door, &heating, &moved_to_freezer, &sealed_case, &steady_humidity})
    CHECK(suspects_in(*series).empty());
}

TEST_CASE("rows dated by a clock that was reset are suspect, even if they are the most") {
  using Rows = std::pair<std::size_t, std::size_t>;
  const Rows rows = GENERATE(Rows{0, 48}, Rows{1000, 1048}, Rows{480, 2880});
  const double first_day = start_of({2000, 1, 1}) / ms_per_day;
  check_only(with_reset_clock(rows.first, rows.second), SuspectKind::clock,
             {first_day, first_day + static_cast<double>(rows.second - rows.first - 1) / 48});
}

TEST_CASE("two campaigns some years apart are not suspect, nor do they share a baseline") {
  Series series = record(60, [](double day) { return Climate{20, day < 30 ? 35.0 : 55.0}; });
  for (double& time : series.time) time += time >= 30 * ms_per_day ? 1500 * ms_per_day : 0;
  CHECK(suspects_in(series).empty());
  const ReportSpec later{.period = {1500 * ms_per_day, HUGE_VAL}, .limits = "ashrae-aa"};
  CHECK_NEAR(
      must(analyse(series, later)).statistics.baseline.value_or(BaselineUsed{}).relative_humidity,
      55, 1e-9);
}

TEST_CASE("wrongly dated rows set no baseline, and hold no value beyond 30 days") {
  const Series series = with_reset_clock(0, 480);
  CHECK_NEAR(judged(series, "ashrae-aa").baseline.value_or(BaselineUsed{}).relative_humidity, 50,
             0.2);
  const Statistics held = must(analyse(series, {.sampling = Sampling::on_change})).statistics;
  CHECK_NEAR(held.hours / 24, 60 + 30, 0.1);
  CHECK(held.record_period.low == start_of({2024, 3, 11}));
}
