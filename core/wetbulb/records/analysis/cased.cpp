#include "wetbulb/records/analysis/cased.hpp"

#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb {

Result<Series> series_in_case(const Series& series, const Showcase& spec, double start,
                              const ReportSpec& report) {
  const Units& units = report.options.units;
  if (auto error = check(series, units)) return *error;
  if (auto error = check(report)) return *error;
  if (auto error = check(info(Quantity::relative_humidity), start, units)) return *error;
  const auto buffering = showcase(spec, units);
  if (!buffering) return buffering.error();
  const records::Track room = records::record_of(series, report).relative_humidity;
  Series inside{series.name, room.time, std::vector<double>(room.time.size(), no_value)};
  double humidity = start;
  for (std::size_t i = 0; i < room.time.size(); ++i) {
    humidity =
        drifted(humidity, std::min(room.value[i], 100.0), room.weight[i] / ms_per_day, *buffering);
    inside.relative_humidity.push_back(humidity);
  }
  return inside;
}

} // namespace wetbulb
