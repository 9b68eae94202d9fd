#include "made_records.hpp"
#include "wetbulb/records/analysis/export.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

/// Rises by one point of RH a day, and has no rows from day 10 to day 12.
const Series rising = record(20, [](double day) {
  return day > 10 && day < 12 ? nothing : Climate{20, 40 + day};
});

Statistics with(const ReportSpec& spec) { return must(analyse(rising, spec)).statistics; }

} // namespace

TEST_CASE("readings by hand give the offsets that bring a logger to them, once") {
  ReportSpec spec{.visits = {{{19.5, 44.1}, 2.1 * ms_per_day},
                             {{19.5, 49}, 5 * ms_per_day},
                             {{30, 90}, 11 * ms_per_day},
                             {{30, 90}, 25 * ms_per_day}}};
  const HandCheck found = with(spec).hand_check.value_or(HandCheck{});
  CHECK(found.count == 2);
  CHECK_NEAR(found.difference.relative_humidity, 3, 1e-9);
  CHECK_NEAR(found.scatter.relative_humidity, std::sqrt(2.0), 1e-9);
  spec.offsets = found.offsets.value_or(Offsets{});
  CHECK(spec.offsets.dry_bulb == -0.5);
  CHECK(spec.offsets.relative_humidity == 3);
  CHECK_FALSE(with(spec).hand_check.value_or(found).offsets);
}

TEST_CASE("a difference too large for an offset is shown, and not offered") {
  const HandCheck found =
      with({.visits = {{{20, 85}, 5 * ms_per_day}}}).hand_check.value_or(HandCheck{});
  CHECK_NEAR(found.difference.relative_humidity, 40, 1e-9);
  CHECK_FALSE(found.offsets);
}

TEST_CASE("a clock shift moves every time, before the period and the exclusions are applied") {
  const ReportSpec spec{.period = {ms_per_day, 2 * ms_per_day}, .clock_shift_hours = 24};
  CHECK(with(spec).relative_humidity.minimum == 40);
  const std::string csv = must(series_csv(rising, spec, false));
  CHECK(has(csv.substr(0, csv.find('\n')), "1970-01-02 00:00:00"));
  CHECK(has(csv.substr(0, csv.find('\n')), ",40.0"));
  CHECK(analyse(rising, {.clock_shift_hours = 1e9}).error().field == "clockShiftHours");
}

TEST_CASE("gaps are listed from reading to reading, and exclusions are not among them") {
  const Statistics statistics = with({.exclusions = {{3 * ms_per_day, 4 * ms_per_day},
                                                     {5 * ms_per_day, 5 * ms_per_day},
                                                     {1e300, 1e301}}});
  REQUIRE(statistics.gap_periods.size() == 1);
  CHECK(statistics.gap_periods[0].low == 10 * ms_per_day);
  CHECK(statistics.gap_periods[0].high == 12 * ms_per_day);
}

TEST_CASE("every excursion is listed on request") {
  const Series series = record(
      1500,
      [](double day) {
        return Climate{20, hour_of(day) < 6 ? 62.0 : 58.0};
      },
      6);
  CHECK(judged(series).excursions.size() == 1000);
  CHECK(must(analyse(series, {.limits = "bizot", .excursions_listed = 2000}))
            .statistics.excursions.size() == 1500);
}
