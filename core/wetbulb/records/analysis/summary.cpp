#include "wetbulb/records/analysis/summary.hpp"

namespace wetbulb {
namespace {

std::optional<TimedClimate> latest_of(const records::Record& record) {
  const records::Periods suspect = records::periods_of(record.suspects);
  for (auto time = record.times.rbegin(); time != record.times.rend(); ++time) {
    if (!suspect.contains(*time)) return records::reading_at(record, *time);
  }
  return std::nullopt;
}

} // namespace

TimedClimate records::reading_at(const Record& record, double time) {
  const auto value_in = [&](const Track& track) {
    const auto [first, end] = track.readings_in({time - ms_per_hour / 2, time});
    return first < end ? track.value[end - 1] : no_value;
  };
  return {{value_in(record.dry_bulb), value_in(record.relative_humidity)}, time};
}

double records::month_start(double time, int later) {
  const Date date = date_of(time);
  const int index = 12 * date.year + date.month - 1 + later;
  return start_of({index / 12, index % 12 + 1, 1});
}

Result<LoggerSummary> summarise(const Series& series, const ReportSpec& spec) {
  auto record = records::checked_record(series, spec);
  if (!record) return record.error();
  LoggerSummary summary{.latest = latest_of(*record)};
  const auto analysis = records::analyse_record(std::move(*record), spec, records::Depth::verdicts);
  if (!analysis && analysis.error().field != "period") return analysis.error();
  if (!analysis) return summary;
  for (const Month& month : analysis->statistics.months) {
    if (month.hours.read > 0) summary.months.push_back(month.hours);
  }
  summary.ratings = analysis->statistics.ratings;
  summary.has_suspects = !analysis->statistics.suspects.empty();
  return summary;
}

} // namespace wetbulb
