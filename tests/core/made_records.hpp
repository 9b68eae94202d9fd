#pragma once

#include <functional>

#include "support.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

/// Records made from a formula. Day 0 is 1 January 1970.
namespace wetbulb::test {

/// A row every `step` hours. A row with neither reading is a gap.
inline Series record(int days, const std::function<Climate(double day)>& climate_at,
                     double step = 0.5) {
  Series series;
  for (int row = 0; row * step < 24 * days; ++row) {
    const Climate climate = climate_at(row * step / 24);
    series.time.push_back(row * step * ms_per_hour);
    series.dry_bulb.push_back(climate.dry_bulb);
    series.relative_humidity.push_back(climate.relative_humidity);
  }
  return series;
}

inline Statistics judged(const Series& series, const char* limits = "bizot") {
  return must(analyse(series, {.limits = limits})).statistics;
}

inline bool warns(const Statistics& statistics, std::string_view code) {
  return std::any_of(statistics.warnings.begin(), statistics.warnings.end(),
                     [&](const Warning& warning) { return warning.code == code; });
}

inline double hour_of(double day) { return 24 * (day - std::floor(day)); }

inline constexpr Climate nothing{no_value, no_value};

} // namespace wetbulb::test
