#include "wetbulb/records/analysis/hand_check.hpp"

#include <algorithm>

namespace wetbulb::records {
namespace {

/// A logger's reading from further away, in ms, says too little of that moment.
constexpr double furthest_reading = 1.5 * ms_per_hour;

/// Between the readings on either side, or NaN.
double logged_at(const Track& track, double time, const Periods& suspect) {
  const auto [first, end] = track.readings_in({time - furthest_reading, time + furthest_reading});
  const std::size_t after = track.readings_in({time, HUGE_VAL}).first;
  if (after >= end || suspect.contains(track.time[after])) return no_value;
  if (track.time[after] == time) return track.value[after];
  if (after == first || track.gap_after[after - 1] || suspect.contains(track.time[after - 1]))
    return no_value;
  const double share = (time - track.time[after - 1]) / (track.time[after] - track.time[after - 1]);
  return std::lerp(track.value[after - 1], track.value[after], share);
}

struct Spread {
  std::size_t count = 0;
  double mean = no_value;
  double deviation = no_value;
};

Spread differences(const Track& track, double Climate::*quantity, const ReportSpec& spec,
                   const Periods& suspect) {
  Spread spread;
  double sum = 0;
  double squares = 0;
  for (const TimedClimate& visit : spec.visits) {
    if (!spec.period.contains(visit.time)) continue;
    const double difference = visit.*quantity - logged_at(track, visit.time, suspect);
    if (std::isnan(difference)) continue;
    ++spread.count;
    sum += difference;
    squares += difference * difference;
  }
  const auto count = static_cast<double>(spread.count);
  if (count > 0) spread.mean = sum / count;
  if (count > 1)
    spread.deviation = std::sqrt(std::max(0.0, squares - sum * spread.mean) / (count - 1));
  return spread;
}

} // namespace

std::optional<HandCheck> hand_check_of(const Record& record, const ReportSpec& spec) {
  const Periods suspect = periods_of(record.suspects);
  const Spread temperature = differences(record.dry_bulb, &Climate::dry_bulb, spec, suspect);
  const Spread humidity =
      differences(record.relative_humidity, &Climate::relative_humidity, spec, suspect);
  HandCheck found{std::max(temperature.count, humidity.count),
                  {temperature.mean, humidity.mean},
                  {temperature.deviation, humidity.deviation}};
  if (found.count == 0) return std::nullopt;

  // To the tenth that instruments show.
  const auto corrected = [](double offset, double difference) {
    return std::abs(difference) > 0.051 ? std::round(10 * (offset + difference)) / 10 : offset;
  };
  const Offsets offsets{corrected(spec.offsets.dry_bulb, temperature.mean),
                        corrected(spec.offsets.relative_humidity, humidity.mean)};
  const bool differs = offsets.dry_bulb != spec.offsets.dry_bulb ||
                       offsets.relative_humidity != spec.offsets.relative_humidity;
  if (differs && !check(ReportSpec{.offsets = offsets})) found.offsets = offsets;
  return found;
}

} // namespace wetbulb::records
