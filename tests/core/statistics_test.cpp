#include <sstream>

#include "support.hpp"
#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/plot/figures/report.hpp"
#include "wetbulb/records/analysis/export.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

/// Readings on whole hours, 2, 4 or 6 apart, with a few outages; and who stands for each hour.
struct Seeded {
  Series series;
  std::vector<std::size_t> hours;
  std::vector<bool> breaks_before;
};

Seeded seeded(std::uint32_t seed, double days) {
  Random random(seed);
  Seeded made;
  double humidity = 60;
  int before = 0;
  for (double hour = 0; hour < 24 * days;) {
    const std::size_t row = made.series.time.size();
    humidity = std::clamp(humidity + 3 * random.normal(), 25.0, 90.0);
    made.series.time.push_back(hour * ms_per_hour);
    made.series.dry_bulb.push_back(20 + 3 * random.normal());
    made.series.relative_humidity.push_back(humidity);
    const int step = row % 97 == 50 ? 40 : (random.one_in(3) ? (random.one_in(2) ? 2 : 6) : 4);
    const bool last = hour + step >= 24 * days;
    for (int i = 0; i < (before == 0 ? 2 : before / 2) + (step == 40 || last ? 2 : step / 2); ++i) {
      made.hours.push_back(row);
      made.breaks_before.push_back(i == 0 && before == 0);
    }
    before = step == 40 ? 0 : step;
    hour += step;
  }
  return made;
}

template <class Function> double hourly_mean(const Seeded& made, Function of_row) {
  double sum = 0;
  for (const std::size_t row : made.hours) sum += of_row(row);
  return sum / static_cast<double>(made.hours.size());
}

/// Of the hours whose reading has four fifths of its window covered, the share that `passes`.
template <class Function>
double judged_share(const Seeded& made, Interval window, Function passes) {
  const auto& time = made.series.time;
  double judged = 0;
  double passed = 0;
  for (const std::size_t row : made.hours) {
    const auto first =
        std::partition_point(made.hours.begin(), made.hours.end(), [&](std::size_t other) {
          return time[other] - time[row] < window.low;
        });
    const auto end = std::partition_point(first, made.hours.end(), [&](std::size_t other) {
      return time[other] - time[row] <= window.high;
    });
    if (5 * ms_per_hour * static_cast<double>(end - first) < 4 * window.span()) continue;
    ++judged;
    passed += passes(row) ? 1 : 0;
  }
  return 100 * passed / judged;
}

double swing_at(const Series& series, std::size_t row) {
  Interval seen{HUGE_VAL, -HUGE_VAL};
  for (std::size_t i = 0; i <= row; ++i) {
    if (series.time[row] - series.time[i] <= ms_per_day) seen.include(series.relative_humidity[i]);
  }
  return seen.span();
}

std::vector<double> monthly_departures(const Seeded& made) {
  const Series& series = made.series;
  std::vector<double> result;
  for (std::size_t row = 0; row < series.time.size(); ++row) {
    double sum = 0;
    double count = 0;
    for (const std::size_t other : made.hours) {
      if (std::abs(series.time[other] - series.time[row]) > 15 * ms_per_day) continue;
      sum += series.relative_humidity[other];
      ++count;
    }
    result.push_back(series.relative_humidity[row] - sum / count);
  }
  return result;
}

/// The same reading on every hour.
Series steady(Climate climate, int days) {
  Series series;
  for (int hour = 0; hour <= 24 * days; ++hour) {
    series.time.push_back(hour * ms_per_hour);
    series.dry_bulb.push_back(climate.dry_bulb);
    series.relative_humidity.push_back(climate.relative_humidity);
  }
  return series;
}

} // namespace

TEST_CASE("statistics match a count of hours one by one") {
  for (const std::uint32_t seed : {1U, 2U, 3U}) {
    const Seeded made = seeded(seed, 90);
    const auto& t = made.series.dry_bulb;
    const auto& rh = made.series.relative_humidity;
    const Statistics found = must(analyse(made.series, {.limits = "bizot"})).statistics;
    CHECK(found.hours == static_cast<double>(made.hours.size()));
    CHECK_NEAR(found.dry_bulb.mean, hourly_mean(made, [&](auto i) { return t[i]; }), 1e-9);
    CHECK_NEAR(
        found.dew_point.mean,
        hourly_mean(made,
                    [&](auto i) {
                      return solve({.dry_bulb = t[i], .relative_humidity = rh[i]})->dew_point;
                    }),
        1e-9);
    CHECK_NEAR(found.within_limits,
               hourly_mean(made,
                           [&](auto i) {
                             return t[i] >= 16 && t[i] <= 25 && rh[i] >= 40 && rh[i] <= 60 ? 100
                                                                                           : 0;
                           }),
               1e-9);
    CHECK_NEAR(found.relative_humidity.mean_swing,
               hourly_mean(made, [&](auto i) { return swing_at(made.series, i); }), 1e-9);
    CHECK_NEAR(found.relative_humidity.within_fluctuation,
               judged_share(made, {-ms_per_day, 0},
                            [&](auto i) { return swing_at(made.series, i) <= 10; }),
               1e-9);
    CHECK_NEAR(1 / found.lifetime_multiplier,
               hourly_mean(made,
                           [&](auto i) {
                             return 1 / preservation({t[i], rh[i]})->lifetime_multiplier;
                           }),
               1e-9);
    CHECK_NEAR(1 / found.preservation_index,
               hourly_mean(made,
                           [&](auto i) {
                             return 1 / preservation({t[i], rh[i]})->preservation_index;
                           }),
               1e-9);
    for (const Exposure& exposure : found.exposures) {
      double spell = 0;
      double longest = 0;
      for (std::size_t hour = 0; hour < made.hours.size(); ++hour) {
        spell = rh[made.hours[hour]] > exposure.threshold
                    ? (made.breaks_before[hour] ? 0 : spell) + 1
                    : 0;
        longest = std::max(longest, spell);
      }
      CHECK(exposure.longest_hours == longest);
      CHECK_NEAR(exposure.share,
                 hourly_mean(made, [&](auto i) { return rh[i] > exposure.threshold ? 100 : 0; }),
                 1e-9);
    }
    CHECK_FALSE(found.historic_band.has_value());
  }
}

TEST_CASE("so do the EN 15757 band and ASHRAE's short-term rule") {
  const Seeded made = seeded(4, 380);
  const Statistics found = must(analyse(made.series, {.limits = "ashrae-a2"})).statistics;
  const auto departures = monthly_departures(made);
  std::vector<double> hourly;
  hourly.reserve(made.hours.size());
  for (const std::size_t row : made.hours) hourly.push_back(departures[row]);
  std::sort(hourly.begin(), hourly.end());
  const auto at = [&](double share) {
    return hourly[static_cast<std::size_t>(std::ceil(share * static_cast<double>(hourly.size()))) -
                  1];
  };
  CHECK_NEAR(found.historic_band.value().percentiles.low, at(0.07), 1e-9);
  CHECK_NEAR(found.historic_band.value().percentiles.high, at(0.93), 1e-9);
  CHECK_NEAR(found.relative_humidity.within_fluctuation,
             judged_share(made, {-15 * ms_per_day, 15 * ms_per_day},
                          [&](auto i) { return std::abs(departures[i]) <= 10; }),
             1e-9);
}

TEST_CASE("a burst of rows counts for its time, and a slower pace is no gap") {
  Series series;
  for (int minute = 0; minute <= 600; minute += minute < 60 ? 1 : 60) {
    series.time.push_back(minute * 60e3);
    series.dry_bulb.push_back(minute < 60 ? 30 : 20);
    series.relative_humidity.push_back(50);
  }
  const Statistics found = must(analyse(series)).statistics;
  CHECK(found.gaps == 0);
  CHECK_NEAR(found.dry_bulb.mean, (60 * 30 + 541 * 20) / 601.0, 1e-9);
  CHECK(refusal(analyse(series, {.period = {-2, -1}})).field == "period");
}

TEST_CASE("a spike survives the thinning, and a gap stays a gap") {
  Series series;
  for (int i = 0; i < 30000; ++i) {
    series.time.push_back(60e3 * (i < 20000 ? i : i + 5000));
    series.dry_bulb.push_back(i == 7777 ? 30 : 20);
    series.relative_humidity.push_back(50);
  }
  const std::string svg = must(report(series, {}, 400)).dry_bulb_figure;
  const auto start = svg.find("d=\"M", svg.find("data-part=\"line\"")) + 3;
  std::istringstream path(svg.substr(start, svg.find('"', start) - start));
  int moves = 0;
  int points = 0;
  Interval heights{HUGE_VAL, -HUGE_VAL};
  char command = 0;
  for (plot::Point point; path >> command >> point.x >> point.y; ++points) {
    moves += command == 'M' ? 1 : 0;
    heights.include(point.y);
  }
  CHECK(moves == 2);
  CHECK(points < 1500);
  CHECK(heights.span() > 80);
}

TEST_CASE("exported rows carry derived quantities, and a name stays text") {
  const std::string csv = must(
      series_csv({"=1+1", {0, 60e3}, {22, 20}, {49.70, 104.1}}, {.options = {.method = "magnus"}}));
  CHECK(has(csv, "\r\n\"'=1+1\",1970-01-01 00:00:00,22.000,15."));
  CHECK(has(csv, ",49.700,10.999,"));
  CHECK(has(csv, ",104.100,"));
  CHECK(has(csv, "RH above 100 %"));
}

TEST_CASE("a summary has the extremes, and the largest swing within a day with its end") {
  Series series = steady({20, 50}, 5);
  series.dry_bulb[10] = 12;
  // The window of 24 hours that ends at hour 84 is the only one to hold both of these.
  series.dry_bulb[60] = 15;
  series.dry_bulb[84] = 26;
  const Summary found = must(analyse(series)).statistics.dry_bulb;
  CHECK(found.minimum == 12);
  CHECK(found.maximum == 26);
  CHECK(found.largest_swing == 11);
  CHECK(found.largest_swing_at == 84 * ms_per_hour);
}

TEST_CASE("EN 15757 lets a narrow band be widened to 10 points on each side") {
  const HistoricBand band = must(analyse(steady({20, 50}, 400))).statistics.historic_band.value();
  CHECK(band.widened.low == -10);
  CHECK(band.widened.high == 10);
}

TEST_CASE("a logger's RH is over water below freezing, whatever the method's own convention") {
  // Air that is saturated over water is at its dew point.
  const auto found = must(analyse(steady({-10, 100}, 1), {.options = {.method = "ashrae"}}));
  CHECK_NEAR(found.statistics.dew_point.mean, -10, 1e-6);
}

TEST_CASE("a sensor's overshoot counts as saturation, and is within an RH limit of 100 %") {
  const Guideline open_above{.relative_humidity = {40, 100}};
  const Statistics found = must(analyse(steady({20, 104}, 1), {.limits = open_above})).statistics;
  CHECK_NEAR(found.dew_point.maximum, 20, 1e-6);
  CHECK_NEAR(found.relative_humidity.within_limits, 100, 1e-9);
  CHECK_NEAR(found.within_limits, 100, 1e-9);
}

TEST_CASE("a reading a rounding error past a limit is within it, and one a hundredth past is not") {
  const auto share_within = [](double dry_bulb) {
    return must(analyse(steady({dry_bulb, 50}, 1), {.limits = "bizot"}))
        .statistics.dry_bulb.within_limits;
  };
  CHECK_NEAR(share_within(25 + 1e-13), 100, 1e-9);
  CHECK_NEAR(share_within(16 - 1e-13), 100, 1e-9);
  CHECK(share_within(25.01) == 0);
  CHECK(share_within(15.99) == 0);
}
