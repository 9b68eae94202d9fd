#include "wetbulb/records/analysis/record.hpp"

#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb {

std::optional<Error> check(const ReportSpec& spec) {
  constexpr Input temperature_offset{"offsets.dryBulb",
                                     words::name_temperature_offset,
                                     Dimension::temperature_difference,
                                     {-10, 10}};
  constexpr Input humidity_offset{
      "offsets.relativeHumidity", words::name_humidity_offset, Dimension::percent, {-25, 25}};
  constexpr Input usual_temperature{"baseline.dryBulb", words::name_baseline_temperature,
                                    Dimension::temperature, temperature_range};
  constexpr Input usual_humidity{
      "baseline.relativeHumidity", words::name_baseline_humidity, Dimension::percent, {0, 100}};
  constexpr Input clock_shift{
      "clockShiftHours", words::name_clock_shift, Dimension::plain, {-8784, 8784}};
  const Units& units = spec.options.units;
  if (std::any_of(spec.exclusions.begin(), spec.exclusions.end(),
                  [](Interval period) { return !(period.span() >= 0); }))
    return units.error(ErrorCode::out_of_range, "exclusions", words::report_exclusion_reversed);
  return check({{temperature_offset, spec.offsets.dry_bulb},
                {humidity_offset, spec.offsets.relative_humidity},
                {usual_temperature, spec.baseline.dry_bulb.value_or(20)},
                {usual_humidity, spec.baseline.relative_humidity.value_or(50)},
                {clock_shift, spec.clock_shift_hours},
                {decline_input, spec.mould.decline}},
               units);
}

namespace records {
namespace {

/// The rows that have any reading, in order of time. A temperature and an RH that came in rows of
/// their own, within a few seconds, become one row.
Series sorted_rows(const Series& series, const ReportSpec& spec) {
  constexpr double moment = 30e3;
  Series rows;
  for (auto* column : {&rows.time, &rows.dry_bulb, &rows.relative_humidity})
    column->reserve(series.time.size());
  for (const std::size_t row : rising_order(series.time)) {
    const auto [dry_bulb, humidity] = corrected_row(series, row, {});
    if (std::isnan(dry_bulb) && std::isnan(humidity)) continue;
    const double time = shifted(series.time[row], spec);
    const bool completes_last = !rows.time.empty() && time - rows.time.back() <= moment &&
                                !both_present(rows.dry_bulb.back(), dry_bulb) &&
                                !both_present(rows.relative_humidity.back(), humidity);
    if (completes_last) {
      rows.dry_bulb.back() = std::fmax(rows.dry_bulb.back(), dry_bulb);
      rows.relative_humidity.back() = std::fmax(rows.relative_humidity.back(), humidity);
      continue;
    }
    rows.time.push_back(time);
    rows.dry_bulb.push_back(dry_bulb);
    rows.relative_humidity.push_back(humidity);
  }
  return rows;
}

/// Its neighbours do not come to stand for an excluded time, however short that is.
Track without_excluded(Track whole, const Periods& excluded) {
  if (excluded.joined().empty()) return whole;
  Track track;
  for (std::size_t i = 0; i < whole.time.size(); ++i) {
    if (!excluded.contains(whole.time[i])) {
      track.add(whole.time[i], whole.value[i], {whole.start[i], whole.end(i)}, whole.gap_after[i]);
    } else if (!track.time.empty()) {
      track.gap_after.back() = true;
    }
  }
  return track;
}

Series without_excluded(const Series& rows, const Periods& excluded) {
  Series kept;
  for (std::size_t i = 0; i < rows.time.size(); ++i) {
    if (excluded.contains(rows.time[i])) continue;
    kept.time.push_back(rows.time[i]);
    kept.dry_bulb.push_back(rows.dry_bulb[i]);
    kept.relative_humidity.push_back(rows.relative_humidity[i]);
  }
  return kept;
}

} // namespace

Climate corrected_row(const Series& series, std::size_t row, const Offsets& offsets) {
  return {temperature_range.clamp(series.dry_bulb[row] + offsets.dry_bulb),
          logged_humidity.clamp(series.relative_humidity[row] + offsets.relative_humidity)};
}

double shifted(double time, const ReportSpec& spec) {
  return calendar_times().clamp(time + std::round(spec.clock_shift_hours * ms_per_hour));
}

bool is_excluded(double time, const ReportSpec& spec) {
  return std::any_of(spec.exclusions.begin(), spec.exclusions.end(),
                     [&](Interval period) { return period.contains(time); });
}

Record record_of(const Series& series, const ReportSpec& spec) {
  Series rows = sorted_rows(series, spec);
  if (rows.time.empty()) return {};
  const Periods excluded(spec.exclusions);
  Record record;
  // Before the offsets, which would hide the values that failed sensors give.
  record.suspects = spec.exclusions.empty() ? find_suspects(rows)
                                            : find_suspects(without_excluded(rows, excluded));
  for (std::size_t i = 0; i < rows.time.size(); ++i) {
    const Climate corrected = corrected_row(rows, i, spec.offsets);
    rows.dry_bulb[i] = corrected.dry_bulb;
    rows.relative_humidity[i] = corrected.relative_humidity;
  }
  const auto track_of = [&](const std::vector<double>& values) {
    return without_excluded(spec.sampling == Sampling::on_change
                                ? make_held_track(rows.time, values, rows.time.back())
                                : make_track(rows.time, values),
                            excluded);
  };
  record.dry_bulb = track_of(rows.dry_bulb);
  record.relative_humidity = track_of(rows.relative_humidity);
  record.times = std::move(rows.time);
  std::erase_if(record.times, [&](double time) { return excluded.contains(time); });
  if (!record.times.empty())
    record.extent = without_wrong_dates({record.times.front(), record.times.back()},
                                        record.suspects, record.times);
  return record;
}

} // namespace records
} // namespace wetbulb
