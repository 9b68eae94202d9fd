#include "wetbulb/records/series/series.hpp"

#include <cmath>

#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb {

std::optional<Error> check(const Series& series, const Units& units) {
  const std::size_t rows = series.time.size();
  if (series.dry_bulb.size() != rows || series.relative_humidity.size() != rows ||
      (!series.pressure.empty() && series.pressure.size() != rows)) {
    return units.error(ErrorCode::conflict, "series", words::report_columns_differ);
  }
  const Interval times = calendar_times();
  for (std::size_t i = 0; i < rows; ++i) {
    const auto possible = [](double value, Interval range) {
      return std::isnan(value) || range.contains(value);
    };
    if (!possible(series.dry_bulb[i], temperature_range) ||
        !possible(series.relative_humidity[i], logged_humidity) ||
        !times.contains(series.time[i])) {
      return units.error(ErrorCode::out_of_range, "series",
                         words::report_row_out_of_range{.index = i});
    }
  }
  return std::nullopt;
}

} // namespace wetbulb
