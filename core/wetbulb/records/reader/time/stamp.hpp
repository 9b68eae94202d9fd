#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/units/units.hpp"

namespace wetbulb {

/// `year_day` is 2024-31-01, as written in Kyrgyz and Uyghur.
enum class DateOrder : std::uint8_t { day_first, month_first, year_first, year_day };
inline constexpr auto date_order_names =
    std::to_array<std::string_view>({"dmy", "mdy", "ymd", "ydm"});

/// What a date that is one bare number counts. `digits` is YYYYMMDD, then perhaps HH, MM and SS.
enum class DateFormat : std::uint8_t {
  written,
  serial,
  serial_1904,
  unix_seconds,
  unix_milliseconds,
  digits
};
inline constexpr auto date_format_names = std::to_array<std::string_view>(
    {"written", "serial", "serial1904", "unixSeconds", "unixMilliseconds", "digits"});

/// Half past nine as one bare number: 9.30, 930 or 93000, 9.5, and a spreadsheet's 0.396.
enum class ClockFormat : std::uint8_t {
  written,
  dotted,
  digits,
  digits_with_seconds,
  hours,
  day_fraction
};
inline constexpr auto clock_format_names = std::to_array<std::string_view>(
    {"written", "dotted", "digits", "digitsWithSeconds", "hours", "dayFraction"});

namespace records {

/// A date and time as written, before it is known which number is the day.
struct Stamp {
  /// The date's numbers in their order, or year, month and day if the month was named. All 0
  /// without a date.
  std::array<std::int16_t, 3> parts{};
  /// The first part is the year, whatever the order.
  bool year_leads = false;
  /// So is the second the month.
  bool settled = false;
  bool twelve_hour = false;
  /// Beside the clock stands a word that is not known, and could mean AM or PM.
  bool unknown_mark = false;
  /// Since midnight; negative without a time of day.
  std::int32_t milliseconds = -1;
  /// Minutes east of UTC.
  std::optional<std::int16_t> zone;

  [[nodiscard]] bool has_date() const { return parts[1] != 0; }
  [[nodiscard]] bool has_time() const { return milliseconds >= 0; }
  /// NaN if there is no such date in this order.
  [[nodiscard]] double time(DateOrder order) const;
  /// Takes the clock as a twelve-hour one, if it can be.
  void set_half_day(bool afternoon);
};

/// Reads a date, a clock, or both in either order:
///
///     date   three numbers, or two and a month's name, or YYYYMMDD    14.3.24   14 Mar 2024
///     clock  hour and minute, perhaps seconds and their fraction      9:05   9h05   9 h 05 min 30
///     s
///            after a whole date also with points, or run together     9.05.30   0905   9
///            and by itself before its zone                            0905 UTC
///     half   right before or after the clock (see half_day.hpp)       9:05 PM   下午9:05
///     zone   after the clock                                          Z   +01:00   GMT-7
///
/// Punctuation and a few other words, such as a weekday or "at", may stand between them.
std::optional<Stamp> parse_stamp(std::string_view text);

/// Nothing if `number` is no date in that format.
std::optional<Stamp> stamp_of_number(double number, DateFormat format);

/// The minutes east of UTC that a text such as "Date Time, GMT-07:00" states.
std::optional<double> zone_in(std::string_view text);

/// The wall-clock time of a lone cell, refused if its day and month could be swapped.
Result<double> unambiguous_time(std::string_view text, const Units& units = {});

/// 1 to 12, or 0 if `word` is no month in a main European language.
int month_named(std::string_view word);

} // namespace records
} // namespace wetbulb
