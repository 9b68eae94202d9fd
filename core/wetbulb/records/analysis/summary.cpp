#include "wetbulb/records/analysis/summary.hpp"

#include <algorithm>

#include "wetbulb/records/analysis/compliance.hpp"

namespace wetbulb {
namespace records {

double month_start(double time, int later) {
  const Date date = date_of(time);
  const int index = 12 * date.year + date.month - 1 + later;
  return start_of({index / 12, index % 12 + 1, 1});
}

void tally(MonthTally& month, const Climate& climate, const std::optional<Guideline>& limits,
           double hours) {
  month.read += hours;
  if (!limits) return;
  bool is_beyond = false;
  bool is_known = true;
  const auto hold = [&](Quantity quantity, double value, double& under, double& over) {
    const Interval range = rules_for(*limits, quantity).open_limits();
    if (std::isnan(value)) {
      is_known = is_known && std::isinf(range.low) && std::isinf(range.high);
    } else if (!is_within(value, range)) {
      (value < range.low ? under : over) += hours;
      is_beyond = true;
    }
  };
  hold(Quantity::dry_bulb, climate.dry_bulb, month.too_cold, month.too_warm);
  hold(Quantity::relative_humidity, climate.relative_humidity, month.too_dry, month.too_damp);
  if (is_beyond) month.beyond += hours;
  if (is_known && !is_beyond) month.within += hours;
}

} // namespace records

namespace {

/// Follows one track as time passes.
class Cursor {
public:
  explicit Cursor(const records::Track& track) : track_(track) {}

  /// Its value from `now` on, or NaN, and when that ends.
  std::pair<double, double> at(double now) {
    while (reading_ < track_.time.size() && track_.end(reading_) <= now) ++reading_;
    if (reading_ == track_.time.size()) return {no_value, HUGE_VAL};
    if (track_.start[reading_] > now) return {no_value, track_.start[reading_]};
    return {track_.value[reading_], track_.end(reading_)};
  }

private:
  const records::Track& track_;
  std::size_t reading_ = 0;
};

} // namespace

Result<LoggerSummary> summarise(const Series& series, const ReportSpec& spec) {
  if (auto error = check(series, spec.options.units)) return *error;
  if (auto error = check(spec)) return *error;
  std::optional<Guideline> limits;
  if (spec.limits) {
    const auto resolved = resolve_limits(*spec.limits, spec.options.units);
    if (!resolved) return resolved.error();
    limits = *resolved;
  }
  const records::Record record = records::record_of(series, spec);
  LoggerSummary summary;
  if (record.times.empty()) return summary;

  Cursor temperature(record.dry_bulb);
  Cursor humidity(record.relative_humidity);
  const double last = record.times.back();
  double month_end = -HUGE_VAL;
  // The last reading counts too, though not into a month of its own.
  const double end = std::fmin(records::month_start(last, 1), calendar_times().high);
  for (double now = record.times.front(); now < end;) {
    const auto [dry_bulb, temperature_end] = temperature.at(now);
    const auto [relative_humidity, humidity_end] = humidity.at(now);
    double until = std::min(temperature_end, humidity_end);
    if (!std::isnan(dry_bulb) || !std::isnan(relative_humidity)) {
      if (now >= month_end) {
        summary.months.push_back({records::month_start(now)});
        month_end = std::fmin(records::month_start(now, 1), end);
      }
      until = std::min(until, month_end);
      records::tally(summary.months.back(), {dry_bulb, relative_humidity}, limits,
                     (until - now) / ms_per_hour);
      if (now <= last)
        summary.latest = TimedClimate{{dry_bulb, relative_humidity}, std::min(last, until)};
    }
    now = until;
  }
  return summary;
}

} // namespace wetbulb
