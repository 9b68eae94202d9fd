#include "wetbulb/records/reader/sheet/row_clock.hpp"

#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/records/reader/time/half_day.hpp"

namespace wetbulb::records {
namespace {

Stamp stamp_of(double year, double month, double day) {
  return {{static_cast<std::int16_t>(year), static_cast<std::int16_t>(month),
           static_cast<std::int16_t>(day)},
          true,
          true};
}

Stamp stamp_of(double time) {
  const Date date = date_of(time);
  return stamp_of(date.year, date.month, date.day);
}

std::optional<Stamp> day_in_year(double year, double day) {
  if (!Interval{0, 2399}.contains(year) || !Interval{1, 366}.contains(day)) return std::nullopt;
  const double new_year = stamp_of(year, 1, 1).time(DateOrder::year_first);
  const double time = new_year + (day - 1) * ms_per_day;
  if (std::isnan(time) || date_of(time).year != date_of(new_year).year) return std::nullopt;
  return stamp_of(time);
}

/// NaN if `number` is no time of day in that format.
double seconds_of(double number, ClockFormat format) {
  if (format == ClockFormat::hours) return std::round(3600 * number);
  if (format == ClockFormat::day_fraction) return std::fmod(std::round(86400 * number), 86400);
  double hhmmss = 100 * number;
  if (format == ClockFormat::dotted) hhmmss = 100 * std::round(100 * number);
  if (format == ClockFormat::digits_with_seconds) hhmmss = number;
  const double minutes = std::fmod(std::floor(hhmmss / 100), 100);
  const double seconds = std::fmod(hhmmss, 100);
  return minutes < 60 && seconds < 60 ? 3600 * std::floor(hhmmss / 10000) + 60 * minutes + seconds
                                      : no_value;
}

} // namespace

RowClock::RowClock(const Recipe& recipe, std::size_t panel) : recipe_(recipe) {
  const std::vector<std::size_t> panels = recipe.panels();
  for (const Channel& channel : recipe.columns) {
    if (panels[channel.column] == panel && !has(channel.role))
      columns_[index_of(channel.role)] = channel.column;
  }
}

bool RowClock::has_dates() const {
  const bool has_clock = has(Role::time) || has(Role::hour);
  return has(Role::date) || (has(Role::year) && has(Role::month) && has(Role::day)) ||
         (has(Role::year) && has(Role::day_of_year)) || (has_clock && !recipe_.start_date.empty());
}

std::string_view RowClock::cell(Role role) const {
  return has(role) ? cell_at(*cells_, *columns_[index_of(role)]) : "";
}

double RowClock::number(Role role) const {
  if (!has(role)) return 0;
  const auto value = number_in(cell(role));
  return value ? value->value : no_value;
}

std::optional<Stamp> RowClock::date_from_parts() const {
  if (has(Role::day_of_year)) return day_in_year(number(Role::year), number(Role::day_of_year));
  double month = number(Role::month);
  if (std::isnan(month)) month = month_named(cell(Role::month));
  double year = number(Role::year);
  // A typical year takes each month from a different one.
  if (recipe_.typical_year && last_ && month >= last_->parts[1]) year = last_->parts[0];
  const double day = number(Role::day);
  const bool is_date = Interval{0, 2999}.contains(year) && Interval{1, 12}.contains(month) &&
                       Interval{1, 31}.contains(day);
  return is_date ? std::optional(stamp_of(year, month, day)) : std::nullopt;
}

std::optional<Stamp> RowClock::date() const {
  if (!has(Role::date)) {
    if (recipe_.start_date.empty()) return date_from_parts();
    const auto start = unambiguous_time(recipe_.start_date);
    return last_ || !start ? last_ : stamp_of(*start);
  }
  const std::string_view text = cell(Role::date);
  // A log kept by hand gives the date only on a day's first row.
  if ((has(Role::time) || has(Role::hour)) && (text.empty() || text == "\"")) return last_;
  if (recipe_.date_format != DateFormat::written) {
    if (const auto bare = number_in(text)) return stamp_of_number(bare->value, recipe_.date_format);
  }
  return parse_stamp(text);
}

bool RowClock::add_time_of_day(Stamp& stamp) const {
  double seconds = 0;
  if (!has(Role::time)) {
    // EnergyPlus counts minutes within the hour that ends at the stated one.
    const double minutes =
        number(Role::minute) - (recipe_.typical_year && number(Role::minute) > 0 ? 60 : 0);
    seconds = (number(Role::hour) * 60 + minutes) * 60 + number(Role::second);
  } else if (const auto bare = recipe_.clock_format == ClockFormat::written
                                   ? std::nullopt
                                   : number_in(cell(Role::time))) {
    // A spreadsheet may write 1030 as "1,030".
    const bool is_grouped =
        recipe_.clock_format == ClockFormat::digits && bare->may_be_grouped && bare->mark != 0;
    seconds =
        seconds_of(is_grouped ? std::round(1000 * bare->value) : bare->value, recipe_.clock_format);
  } else {
    // After a date, a clock may be written with points.
    auto clock = parse_stamp(cell(Role::time));
    if (!clock || !clock->has_time()) clock = parse_stamp(fill("1/1/2000 {}", {cell(Role::time)}));
    if (!clock || !clock->has_time()) return false;
    seconds = clock->milliseconds / 1000.0;
    stamp.twelve_hour = clock->twelve_hour;
    stamp.unknown_mark = clock->unknown_mark;
    stamp.zone = clock->zone;
  }
  if (!Interval{0, 86400}.contains(seconds)) return false;
  stamp.milliseconds = static_cast<std::int32_t>(std::round(1000 * seconds));
  return true;
}

std::optional<Stamp> RowClock::read(const Cells& cells) {
  cells_ = &cells;
  std::optional<Stamp> stamp = date();
  if (!stamp || !stamp->has_date()) return std::nullopt;
  if ((has(Role::time) || has(Role::hour)) && !add_time_of_day(*stamp)) return std::nullopt;
  if (has(Role::half_day) && !cell(Role::half_day).empty()) {
    const auto afternoon = half_day_in(cell(Role::half_day));
    if (!afternoon) return std::nullopt;
    stamp->set_half_day(*afternoon);
  }
  const bool is_next_day = !has(Role::date) && !recipe_.start_date.empty() && last_ &&
                           stamp->milliseconds + ms_per_hour < last_->milliseconds;
  if (const double next = is_next_day ? stamp->time(recipe_.date_order) + ms_per_day : no_value;
      calendar_times().contains(next))
    stamp->parts = stamp_of(next).parts;
  last_ = stamp;
  return stamp;
}

} // namespace wetbulb::records
