// Records whose right answer is plain by construction.
#include <numbers>

#include "support.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/plot/figures/report.hpp"
#include "wetbulb/records/series/append.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

constexpr double pi = std::numbers::pi;

void add(Series& series, double days, Climate climate) {
  series.time.push_back(std::round(days * ms_per_day));
  series.dry_bulb.push_back(climate.dry_bulb);
  series.relative_humidity.push_back(climate.relative_humidity);
}

/// `climate_on` gets the day. A row with neither reading is left out.
template <class Function> Series logged(int days, int minutes, Function climate_on) {
  Series series;
  for (int minute = 0; minute < days * 1440; minute += minutes) {
    const Climate climate = climate_on(minute / 1440.0);
    if (!std::isnan(climate.dry_bulb) || !std::isnan(climate.relative_humidity))
      add(series, minute / 1440.0, climate);
  }
  return series;
}

Climate calm(double /*day*/) { return {20, 50}; }
constexpr Climate no_row{no_value, no_value};

Statistics found_in(const Series& series, const ReportSpec& spec = {.limits = "bizot"}) {
  return must(analyse(series, spec)).statistics;
}

} // namespace

TEST_CASE("a few damp readings, weeks apart, do not outweigh weeks of good ones") {
  Series series = logged(28, 15, calm);
  for (const double day : {50, 72, 95, 120, 140}) add(series, day, {20, 80});
  const Statistics found = found_in(series);
  CHECK_NEAR(found.within_limits, 100 * 28 * 96 / (28 * 96 + 5.0), 1e-9);
  CHECK_NEAR(found.coverage, 20, 0.1);
  CHECK(warns(found.warnings, "low-coverage"));
}

TEST_CASE("a week of readings and visits over a year make no EN 15757 band") {
  for (const int days_apart : {7, 30, 90}) {
    Series series = logged(7, 60, calm);
    for (int day = 10; day < 500; day += days_apart) add(series, day, {20, 55});
    CHECK_FALSE(found_in(series).historic_band.has_value());
  }
}

TEST_CASE("a logger that writes only changes is noticed, and its values can be held") {
  Series series;
  // Each day it rises from 57 to 62 within an hour at 18:00, and falls back at midnight.
  for (int day = 0; day <= 10; ++day) {
    for (int step = 0; step < 5; ++step)
      add(series, day + step / 144.0, {20 + 0.1 * step, 61.0 - step});
    for (int step = 0; step < 5 && day < 10; ++step)
      add(series, day + 0.75 + step / 144.0, {20.3 - 0.1 * step, 58.0 + step});
  }
  CHECK(warns(found_in(series).warnings, "looks-on-change"));
  const Statistics held = found_in(
      series,
      {.period = {0, 10 * ms_per_day - 1}, .limits = "bizot", .sampling = Sampling::on_change});
  CHECK_NEAR(held.coverage, 100, 1e-9);
  // Above 60 from 18:30 to 00:10.
  CHECK_NEAR(held.within_limits, 100 * (1 - 340 / 1440.0), 1e-9);
  CHECK(held.gaps == 0);
  const auto with_outages = [](double day) { return std::fmod(day, 2) < 1 ? calm(day) : no_row; };
  CHECK_FALSE(warns(found_in(logged(10, 60, with_outages)).warnings, "looks-on-change"));
}

TEST_CASE("a temperature and an RH on rows of their own are one reading") {
  for (const double seconds_apart : {2, 100}) {
    Series series;
    for (int step = 0; step < 960; ++step) {
      add(series, step / 96.0, {20, no_value});
      add(series, step / 96.0 + seconds_apart / 86400, {no_value, 50});
    }
    const Statistics found = found_in(series);
    CHECK_NEAR(found.hours, 240, 0.03);
    CHECK_NEAR(found.coverage, 100, 0.03);
    CHECK(found.compliance == 100);
  }
}

TEST_CASE("when one channel dies, the coverage says how little was judged") {
  const Statistics found = found_in(logged(20, 60, [](double day) {
    return day < 5 ? calm(day) : Climate{no_value, 80};
  }));
  CHECK_NEAR(found.coverage, 25, 1e-9);
  CHECK(warns(found.warnings, "low-coverage"));
  CHECK_NEAR(found.relative_humidity.within_limits, 25, 1e-9);
  CHECK(std::isnan(found_in(logged(5, 60, [](double) {
                     return Climate{no_value, 50};
                   })).compliance));
}

TEST_CASE("Bizot's three readings of one daily swing") {
  const Series series = logged(10, 10, [](double day) {
    return Climate{20, 50 + 8 * std::sin(2 * pi * day)};
  });
  const Statistics strictest = found_in(series);
  CHECK(strictest.compliance == 0);
  CHECK(strictest.relative_humidity.within_fluctuation == 0);
  CHECK(strictest.within_limits == 100);
  CHECK(strictest.breaches.at(0).rule == Rule::fluctuation);
  CHECK(found_in(series, {.limits = "bizot-mean"}).compliance == 100);
  CHECK(found_in(series, {.limits = "bizot-range"}).compliance == 100);
}

TEST_CASE("a step at the start of the period is a swing within it") {
  const Series series = logged(10, 60, [](double day) {
    return Climate{20, day < 5 ? 42.0 : 58.0};
  });
  const Statistics found =
      found_in(series, {.period = {5 * ms_per_day, HUGE_VAL}, .limits = "bizot"});
  CHECK(found.relative_humidity.largest_swing == 16);
  CHECK_NEAR(found.compliance, 80, 1e-9);
}

TEST_CASE("a short dropout does not end a damp spell, and a long one does") {
  const auto longest = [](double dropout_hours) {
    const Statistics found = found_in(logged(7, 10, [&](double day) {
      return std::abs(std::fmod(day, 1) - 0.501) * 48 < dropout_hours ? no_row : Climate{20, 80};
    }));
    CHECK(found.excursions.at(0).hours == found.exposures.at(1).longest_hours);
    return found.excursions[0].hours;
  };
  CHECK_NEAR(longest(0.5), 168, 1e-9);
  CHECK_NEAR(longest(4), 20, 1e-9);
}

TEST_CASE("a freezer's verdict is the same by every method") {
  // Over ice this air is at 53 %, and over water at 44.5 %.
  for (const char* method : {"reference", "ashrae", "wmo"}) {
    const Assessment found = must(
        assess({.dry_bulb = -18, .vapor_pressure = 66.5}, "ashrae-frozen", {.method = method}));
    CHECK(found.verdict == Verdict::inside);
    CHECK_NEAR(found.relative_humidity.excess, -5.5, 0.3);
  }
}

TEST_CASE("compliance is a sine's time within a band: 2/π × asin(band/amplitude)") {
  const auto share = [](double band, double amplitude) {
    return 200 / pi * std::asin(band / amplitude);
  };
  const auto waves = [](int days, int minutes, double period, double amplitude) {
    return logged(days, minutes, [=](double day) {
      return Climate{20, 50 + amplitude * std::sin(2 * pi * day / period)};
    });
  };
  const Statistics daily = found_in(waves(60, 7, 1, 8), {.limits = "ashrae-aa"});
  CHECK_NEAR(daily.compliance, share(5, 8), 0.3);
  CHECK(daily.within_limits == 100);
  CHECK(daily.breaches.at(0).rule == Rule::fluctuation);
  CHECK(daily.baseline.value().is_short_mean);
  CHECK_NEAR(daily.judged_hours, 42 * 24, 1);

  // Two years, of which the middle one is judged.
  const Series seasons = waves(730, 240, 365, 12);
  const Interval year{100 * ms_per_day, 465 * ms_per_day};
  const Statistics yearly = found_in(seasons, {.period = year, .limits = "ashrae-a2"});
  CHECK_NEAR(yearly.compliance, share(10, 12), 0.3);
  CHECK(yearly.breaches.at(0).rule == Rule::seasonal);
  CHECK_FALSE(yearly.baseline.value().is_short_mean);
  CHECK(found_in(seasons, {.period = year, .limits = "ashrae-a1"}).compliance == 100);
  CHECK_NEAR(
      found_in(seasons,
               {.period = year, .limits = "ashrae-a2", .baseline = {.relative_humidity = 60}})
          .compliance,
      50, 0.3);
  CHECK_NEAR(found_in(waves(10, 7, 1, 15), {.limits = "museumsbund"}).compliance, share(10, 15),
             0.3);
  CHECK(std::isnan(found_in(waves(10, 60, 1, 1), {.limits = "ashrae-aa"}).compliance));
}

TEST_CASE("a damp spell too near the record's start to be judged is still counted") {
  const Series series = logged(60, 60, [](double day) {
    return Climate{20, day >= 2 && day < 3 ? 80.0 : 50.0};
  });
  const Statistics seasonal = found_in(series, {.limits = "ashrae-a1"});
  CHECK(seasonal.compliance == 100);
  CHECK_NEAR(seasonal.unjudged_hours_outside, 24, 1e-9);
  CHECK(found_in(series, {.limits = "bizot"}).unjudged_hours_outside == 0);
}

TEST_CASE("exclusions and offsets reach every figure, month by month") {
  const Series series = logged(59, 60, [](double day) {
    return Climate{20, day >= 40 && day < 47 ? 80.0 : 50.0};
  });
  const Statistics whole = found_in(series);
  REQUIRE(whole.months.size() == 2);
  CHECK_NEAR(whole.months[1].within_limits, 75, 1e-9);
  CHECK(whole.excursions.at(0).start == 40 * ms_per_day);
  CHECK(whole.excursions[0].extreme == 80);
  const ReportSpec spec{.limits = "bizot",
                        .exclusions = {{40 * ms_per_day, 47 * ms_per_day - 1}},
                        .offsets = {0.5, -2}};
  const Statistics adjusted = found_in(series, spec);
  CHECK(adjusted.excursions.empty());
  CHECK(adjusted.relative_humidity.maximum == 48);
  CHECK(adjusted.months[0].mean_dry_bulb == 20.5);
  CHECK_NEAR(adjusted.coverage, 100 * 52 / 59.0, 1e-9);
  CHECK(has(must(report(series, spec)).humidity_figure, "Excluded"));
  CHECK_NEAR(found_in(series, {.period = {0, 118 * ms_per_day - 1}}).coverage, 50, 1e-9);
  CHECK(refusal(analyse(series, {.exclusions = {{2, 1}}})).field == "exclusions");
}

TEST_CASE("appending counts an overlap once, and names what disagrees") {
  const Series first = logged(10, 60, calm);
  const Series second = logged(20, 60, [](double day) {
    return day < 8 ? no_row : Climate{20.04, day == 9 ? 53.0 : 50.0};
  });
  const Appended both = must(append_series(first, second));
  CHECK(both.series.time.size() == 480);
  CHECK(both.added == 240);
  CHECK(both.shared == 48);
  CHECK(both.disagreements == 1);
  CHECK(both.first_disagreement == 9 * ms_per_day);
  CHECK(both.series.relative_humidity[216] == 50);
  CHECK(both.interleaved == 0);
  CHECK(must(append_series(first, logged(5, 30, calm))).interleaved == 120);
}
