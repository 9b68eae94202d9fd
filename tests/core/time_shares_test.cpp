#include "made_records.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("damp counts as broken while the temperature is blank, and is named as unrated") {
  const Statistics statistics = judged(record(90, [](double day) {
    return day < 83 ? Climate{20, 50} : Climate{no_value, 90};
  }));
  CHECK_NEAR(statistics.shares.broken, 100.0 * 7 / 90, 0.01);
  CHECK(statistics.outcome == Outcome::broken);
  CHECK(warns(statistics, "mould-unrated"));
}

TEST_CASE("a swing is a breach though each night is missing") {
  const Statistics statistics = judged(record(60, [](double day) {
    if (day < 3) return Climate{20, 50};
    if (hour_of(day) > 18.4) return nothing;
    return Climate{20, hour_of(day) < 9 ? 41.0 : 59.0};
  }));
  // The 57 days have 18.5 hours of readings each, and only the first morning's show no swing yet.
  CHECK_NEAR(statistics.shares.broken, 100 * (57 * 18.5 - 9) / (60 * 24 - 5.5), 0.2);
  CHECK(statistics.broken_rules.at(0).rule == Rule::fluctuation);
  CHECK(statistics.outcome == Outcome::broken);
}

TEST_CASE("two readings a day cannot show that swings were small") {
  const Statistics statistics = judged(record(
      50,
      [](double day) {
        return Climate{20, day < 45 ? 58.0 : 62.0};
      },
      12));
  CHECK_NEAR(statistics.shares.undecided, 90, 1e-9);
  CHECK_NEAR(statistics.shares.broken, 10, 1e-9);
  CHECK_NEAR(statistics.within_limits, 90, 1e-9);
  CHECK(statistics.outcome == Outcome::undecided);
}

TEST_CASE("three weeks at 88 % break ASHRAE AA throughout, though no set point is known") {
  const Statistics statistics = judged(record(21,
                                              [](double /*day*/) {
                                                return Climate{20, 88};
                                              }),
                                       "ashrae-aa");
  CHECK_NEAR(statistics.shares.broken, 100, 1e-9);
  CHECK_NEAR(statistics.months.at(0).shares.broken, 100, 1e-9);
  CHECK(std::isnan(statistics.compliance));
}

TEST_CASE("a month that is wild only where it cannot be judged is not called met") {
  const Statistics statistics =
      judged(record(30,
                    [](double day) {
                      const double swing = day < 8 || day >= 22 ? 12 : 0;
                      return Climate{20, hour_of(day) < 12 ? 50 + swing : 50 - swing};
                    }),
             "ashrae-aa");
  CHECK(statistics.compliance == 100);
  // Four fifths of a window of 30 days are there only from 9 days in.
  CHECK_NEAR(statistics.shares.undecided, 100.0 * 18 / 30, 0.5);
  CHECK(statistics.outcome == Outcome::undecided);
}

TEST_CASE("the shares sum to 100, and a dead channel or a gap never turns broken time into met") {
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    Random random(seed);
    double humidity = 50;
    const Series whole = record(40, [&](double /*day*/) {
      humidity = std::clamp(humidity + 0.5 * random.normal(), 30.0, 75.0);
      return Climate{20 + 0.5 * random.normal(), humidity};
    });
    const double from = std::floor(random.between(2, 30)) * ms_per_day;
    const Interval dead{from, from + random.between(1, 8) * ms_per_day};
    Series damaged = whole;
    for (std::size_t row = 0; row < whole.time.size(); ++row) {
      if (!dead.contains(whole.time[row])) continue;
      if (seed % 3 != 0) damaged.dry_bulb[row] = no_value;
      if (seed % 3 != 1) damaged.relative_humidity[row] = no_value;
    }
    for (const char* limits : {"bizot", "ashrae-aa", "museumsbund"}) {
      CAPTURE(seed, limits);
      const Statistics statistics = judged(damaged, limits);
      const auto [broken, met, undecided, missing] = statistics.shares;
      CHECK_NEAR(broken + met + undecided + missing, 100, 1e-9);
      const double span = 40 * 24;
      CHECK_NEAR(missing, 100 * (1 - statistics.hours / span), 1e-6);
      const Interval inner{dead.low + ms_per_hour, dead.high - ms_per_hour};
      if (seed % 3 != 2)
        CHECK(must(analyse(damaged, {.period = inner, .limits = limits})).statistics.shares.met ==
              0);
      CHECK(met <= judged(whole, limits).shares.met + 1e-9);
    }
  }
}
