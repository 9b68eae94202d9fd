#include "made_records.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

const Guideline plain_limits{.dry_bulb = {16, 25}, .relative_humidity = {40, 60}};

int month_of(double day) { return date_of(day * ms_per_day).month; }

Statistics year_of(const std::function<Climate(double day)>& climate_at,
                   Hemisphere hemisphere = Hemisphere::north) {
  return must(analyse(record(365, climate_at, 2),
                      {.limits = plain_limits, .hemisphere = hemisphere}))
      .statistics;
}

} // namespace

TEST_CASE("the verdict says which way and in which season, on either side of the equator") {
  const auto dry_months = [](double day) {
    return Climate{20, month_of(day) >= 11 || month_of(day) <= 3 ? 35.0 : 45.0};
  };
  const Statistics north = year_of(dry_months);
  CHECK(north.finding.headline == "Too dry in winter");
  CHECK(north.finding.concern == Concern::act);
  CHECK(north.finding.months.value_or(Interval{}).low == 11);
  CHECK(north.finding.months.value_or(Interval{}).high == 3);
  CHECK_NEAR(north.departures.too_dry, 100.0 * 151 / 365, 0.01);
  CHECK(north.departures.too_damp == 0);
  CHECK(year_of(dry_months, Hemisphere::south).finding.headline == "Too dry in summer");
}

TEST_CASE("trouble that keeps to no season is not given one") {
  const auto warm_when = [](auto is_warm) {
    return year_of([&](double day) {
             return Climate{is_warm(day) ? 27.0 : 22.0, 50};
           })
        .finding.headline;
  };
  CHECK(warm_when([](double day) { return month_of(day) == 7; }) == "Too warm in Jul 1970");
  CHECK(warm_when([](double day) { return hour_of(day) < 3; }) == "Often too warm");
  CHECK(warm_when([](double day) { return hour_of(day) < 15; }) == "Too warm most of the time");
  CHECK(warm_when([](double day) { return month_of(day) % 6 == 1; }) == "Often too warm");
  CHECK(warm_when([](double day) { return std::fmod(day, 30) < 1; }) == "Too warm at times");
  CHECK(warm_when([](double day) { return day < 1; }) == "Nearly always in limits");
}

TEST_CASE("a room that swings both ways is told of both, whichever is the commoner") {
  for (const int last_dry_month : {1, 2, 4}) {
    const Finding finding = year_of([&](double day) {
                              const int month = month_of(day);
                              if (month == 12 || month <= last_dry_month) return Climate{20, 35};
                              return Climate{20, month >= 6 && month <= 8 ? 65.0 : 50.0};
                            }).finding;
    CHECK(finding.headline == "Too damp in summer. Too dry in winter");
    CHECK_FALSE(finding.months);
  }
}

TEST_CASE("a few bad hours are not a season's trouble") {
  const Finding finding = year_of([](double day) {
                            const bool is_damp = std::floor(day) == 200 || std::floor(day) == 220;
                            return Climate{20, is_damp ? 61.0 : 58.0};
                          }).finding;
  CHECK(finding.trouble == "Too damp at times");
  CHECK_FALSE(finding.months);
}

TEST_CASE("each way of breaking a rule has its own share") {
  const Statistics statistics = judged(record(100, [](double day) {
    if (day < 10) return Climate{15, 62};
    if (day < 30) return Climate{26, 55};
    return Climate{20, day >= 90 && hour_of(day) < 12 ? 42.0 : 55.0};
  }));
  CHECK_NEAR(statistics.departures.too_cold, 10, 0.02);
  CHECK_NEAR(statistics.departures.too_damp, 10, 0.02);
  CHECK_NEAR(statistics.departures.too_warm, 20, 0.02);
  CHECK_NEAR(statistics.departures.too_fast, 10, 0.02);
  CHECK(statistics.departures.too_dry == 0);
}

TEST_CASE("a season beyond its allowance is too dry or too damp, though within the outer limits") {
  const Series series = record(60, [](double) { return Climate{20, 42}; });
  const auto from = [&](double baseline) {
    return must(analyse(series, {.limits = "ashrae-aa", .baseline = {20, baseline}}))
        .statistics.finding.departure;
  };
  CHECK(from(50) == Departure::too_dry);
  CHECK(from(36) == Departure::too_damp);
}

TEST_CASE("a record that is suspect, thin or partly judged is never called fine") {
  const auto finding_for = [](const std::function<Climate(double)>& climate_at,
                              const char* limits = "bizot") {
    const Finding finding = judged(record(90, climate_at), limits).finding;
    CHECK(finding.concern != Concern::fine);
    return finding.headline;
  };
  CHECK(finding_for([](double day) {
          return Climate{20 + (day < 6 ? hour_of(day) / 24 : 0), 50};
        }) == "Some readings are suspect");
  CHECK(finding_for([](double day) {
          return day > 30 && day < 60 ? nothing : Climate{20, 50};
        }) == "Much of the period has no readings");
  CHECK(finding_for([](double) { return Climate{20, 50}; }, "ashrae-aa") == "Only partly judged");
}
