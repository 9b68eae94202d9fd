#include "wetbulb/records/reader/sheet/timeline.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/reader/sheet/row_order.hpp"

namespace wetbulb::records {
namespace {

/// One way in which a clock misbehaves, how often, and the first row after it.
struct Incident {
  std::string_view code;
  Message (*message)(std::size_t count, double from, double to);
  std::size_t count = 0;
  std::size_t first = 0;
};

template <class Entry> Message between(std::size_t count, double from, double to) {
  return Entry{.count = count, .from = arg::time(from), .to = arg::time(to)};
}

Message repeated_at(std::size_t count, double /*from*/, double to) {
  return words::log_repeated_times{.count = count, .time = arg::time(to)};
}

/// Summer time begins and ends on a Sunday night in spring or autumn, in either hemisphere.
bool may_change_clocks(double time) {
  // 1970 began on a Thursday.
  const double into_week =
      time + 4 * ms_per_day - 7 * ms_per_day * std::floor((time / ms_per_day + 4) / 7);
  if (into_week >= 4.5 * ms_per_hour) return false;
  const int month = date_of(time).month;
  return month == 3 || month == 4 || (month >= 9 && month <= 11);
}

/// In March or early April, or south of the equator from September to mid-October.
bool may_begin_summer_time(double time) {
  const auto [year, month, day] = date_of(time);
  return month == 3 || (month == 4 && day <= 7) || month == 9 || (month == 10 && day <= 21);
}

/// As twelve-hour times do when their AM and PM are lost.
bool stays_before_one(const std::vector<double>& times) {
  return std::all_of(times.begin(), times.end(), [](double time) {
    return time - ms_per_day * std::floor(time / ms_per_day) < 13 * ms_per_hour;
  });
}

/// Rows out of step so often are several sensors', or their times were misread.
bool is_beyond_belief(const Incident& incident, const std::vector<double>& times) {
  return 5 * incident.count >= times.size() ||
         (incident.code == "clock-reset" && stays_before_one(times));
}

/// Without the rows that only repeat others, which are told of.
std::vector<double> own_times(const Series& series, const Repeats& repeats, Findings& findings) {
  std::vector<double> times;
  double first_copy = no_value;
  for (std::size_t row = 0; row < series.time.size(); ++row) {
    if (!repeats.is_copy[row])
      times.push_back(series.time[row]);
    else if (std::isnan(first_copy))
      first_copy = series.time[row];
  }
  findings.push_back(
      {Weight::warning, "repeated-times", "time",
       words::log_copied_rows{.count = repeats.copies, .time = arg::time(first_copy)}});
  return times;
}

/// Whether a row stands between two times, though it has no reading.
bool has_row_between(const std::vector<double>& empty_rows, double first, double second) {
  return std::any_of(empty_rows.begin(), empty_rows.end(), [&](double time) {
    return time > std::min(first, second) && time < std::max(first, second);
  });
}

void tell_of(const Incident& incident, const std::vector<double>& time, Findings& findings) {
  if (incident.count == 0) return;
  const bool is_suspect = incident.code != "clock-change" && is_beyond_belief(incident, time);
  findings.push_back(
      {is_suspect ? Weight::doubt : Weight::warning, incident.code, "time",
       incident.message(incident.count, time[incident.first - 1], time[incident.first])});
}

void check_steps(const std::vector<double>& time, const ClockClues& clues, bool may_be_unsorted,
                 Findings& findings) {
  std::size_t backwards = 0;
  for (std::size_t i = 1; i < time.size(); ++i) backwards += time[i] < time[i - 1] ? 1U : 0U;
  const double direction = 2 * backwards > time.size() ? -1 : 1;
  const double usual = median_step(time);

  Incident back{"clock-change", between<words::log_clock_back>};
  Incident forward{"clock-change", between<words::log_clock_forward>};
  Incident reset{"clock-reset", between<words::log_clock_reset>};
  Incident repeated{"repeated-times", repeated_at};
  std::size_t skipped_hours = 0;
  for (std::size_t i = 1; i < time.size(); ++i) {
    const double step = direction * (time[i] - time[i - 1]);
    Incident* incident = nullptr;
    const auto is_clock_change = [&](bool fits) {
      return fits && !clues.keeps_one_zone && may_change_clocks(time[i]);
    };
    if (step < 0) incident = is_clock_change(step >= -ms_per_hour) ? &back : &reset;
    if (step == 0) incident = is_clock_change(usual == ms_per_hour) ? &back : &repeated;
    if (is_clock_change(step == usual + ms_per_hour) && may_begin_summer_time(time[i]) &&
        !has_row_between(clues.empty_rows, time[i - 1], time[i]))
      incident = &forward;
    skipped_hours += step == usual + ms_per_hour ? 1U : 0U;
    if (incident != nullptr && incident->count++ == 0) incident->first = i;
  }
  // Where rows go missing every few days, one on a Sunday night proves nothing.
  if (static_cast<double>(skipped_hours - forward.count) >
      std::abs(time.back() - time.front()) / (7 * ms_per_day) + 1)
    forward.count = 0;
  const bool has_lost_half_days = stays_before_one(time) && std::fmod(usual, ms_per_day) != 0;
  if (reset.count > 0 && may_be_unsorted && !has_lost_half_days && is_only_unsorted(time)) {
    findings.push_back({Weight::note, "rows-unsorted", "time", words::log_unsorted});
    return;
  }
  for (const Incident& incident : {back, forward, reset, repeated})
    tell_of(incident, time, findings);
}

} // namespace

void check_clock(const Series& series, const ClockClues& clues, Findings& findings) {
  const std::vector<double>& time = series.time;
  if (time.size() < 2) return;
  const bool runs_one_way =
      std::adjacent_find(time.begin(), time.end(), std::greater_equal<>()) == time.end() ||
      std::adjacent_find(time.begin(), time.end(), std::less_equal<>()) == time.end();
  if (runs_one_way) return check_steps(time, clues, false, findings);
  const Repeats repeats = repeats_in(time, {&series.dry_bulb, &series.relative_humidity});
  // Readings agree by chance among many that differ, and in the hour that summer time repeats.
  bool are_copies = false;
  for (std::size_t row = 0; row < time.size() && repeats.copies > 10 * repeats.conflicts; ++row)
    are_copies = are_copies || (repeats.is_copy[row] && !may_change_clocks(time[row]));
  check_steps(are_copies ? own_times(series, repeats, findings) : time, clues,
              repeats.conflicts == 0 && (are_copies || repeats.copies == 0), findings);
}

void check_spikes(const Series& series, Findings& findings) {
  // A room seldom moves this far, in K and RH points, and back again within two hours.
  const auto spike = [](const std::vector<double>& values, std::size_t i, double least) {
    if (values.empty()) return false;
    const double rise = values[i] - values[i - 1];
    const double fall = values[i] - values[i + 1];
    return rise * fall > 0 && std::min(std::abs(rise), std::abs(fall)) > least;
  };
  std::size_t count = 0;
  std::size_t first = 0;
  for (std::size_t i = 1; i + 1 < series.time.size(); ++i) {
    if (std::abs(series.time[i + 1] - series.time[i - 1]) > 2 * ms_per_hour) continue;
    if ((spike(series.dry_bulb, i, 7) || spike(series.relative_humidity, i, 25)) && count++ == 0)
      first = i;
  }
  if (count == 0) return;
  // So many are two sensors taking turns.
  findings.push_back(
      {count > 2 && 5 * count >= series.time.size() ? Weight::doubt : Weight::warning, "spikes", "",
       words::log_spikes{.count = count, .first = arg::time(series.time[first])}});
}

} // namespace wetbulb::records
