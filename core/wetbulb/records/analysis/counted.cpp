#include "wetbulb/records/analysis/lookup.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb {

Result<Series> as_counted(const Series& series, const ReportSpec& spec) {
  const auto record = records::checked_record(series, spec);
  if (!record) return record.error();
  const records::Track& finer =
      record->dry_bulb.time.size() >= record->relative_humidity.time.size()
          ? record->dry_bulb
          : record->relative_humidity;
  Series counted{series.name, spec.sampling == Sampling::on_change ? finer.time : record->times};
  records::Lookup temperature(record->dry_bulb);
  records::Lookup humidity(record->relative_humidity);
  for (const double time : counted.time) {
    counted.dry_bulb.push_back(temperature.standing_at(time));
    counted.relative_humidity.push_back(humidity.standing_at(time));
  }
  return counted;
}

} // namespace wetbulb
