#pragma once

#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/cell.hpp"
#include "wetbulb/records/layout.hpp"

namespace wetbulb::records {

/// Puts a row's date and time together from however many columns hold them.
class RowClock {
public:
  explicit RowClock(const TableLayout& layout) : layout_(layout) {
    for (std::size_t i = 0; i < at_.size(); ++i)
      at_[i] = layout.find(static_cast<Role>(i + static_cast<std::size_t>(Role::date)));
  }

  std::optional<Stamp> read(const Cells& cells) {
    cells_ = &cells;
    std::optional<Stamp> stamp = has(Role::date) ? written(cell(Role::date)) : from_parts();
    const bool timed = has(Role::time) || has(Role::hour);
    // A log kept by hand gives the date only on a day's first row.
    if (timed && has(Role::date) && (cell(Role::date).empty() || cell(Role::date) == "\""))
      stamp = last_;
    if (!stamp || !stamp->has_date()) return std::nullopt;
    if (timed) {
      const double milliseconds = time_of_day(*stamp);
      if (!(milliseconds >= 0 && milliseconds <= ms_per_day)) return std::nullopt;
      stamp->milliseconds = static_cast<std::int32_t>(milliseconds);
    }
    last_ = stamp;
    return stamp;
  }

private:
  [[nodiscard]] const std::optional<std::size_t>& column(Role role) const {
    return at_[static_cast<std::size_t>(role) - static_cast<std::size_t>(Role::date)];
  }
  [[nodiscard]] bool has(Role role) const { return column(role).has_value(); }
  [[nodiscard]] std::string_view cell(Role role) const {
    return has(role) && *column(role) < cells_->size() ? (*cells_)[*column(role)] : "";
  }
  [[nodiscard]] double number(Role role) const {
    const auto value = number_in(cell(role));
    return value ? value->value : (has(role) ? no_value : 0);
  }

  static std::optional<Stamp> written(std::string_view text) {
    if (text.find_first_not_of("0123456789.,") == std::string_view::npos) {
      if (const auto number = number_in(text); number && number->value > 10000)
        return stamp_of_number(number->value);
    }
    return parse_stamp(text);
  }

  std::optional<Stamp> from_parts() {
    double month = number(Role::month);
    if (std::isnan(month)) month = month_named(cell(Role::month));
    double year = number(Role::year);
    // A typical year takes each month from a different one.
    if (layout_.energy_plus && last_ && month >= last_->parts[1]) year = last_->parts[0];
    const double day = number(Role::day);
    if (!(year >= 0 && year < 3000 && month >= 1 && month <= 12 && day >= 1 && day <= 31))
      return std::nullopt;
    return Stamp{{static_cast<std::int16_t>(year), static_cast<std::int16_t>(month),
                  static_cast<std::int16_t>(day)},
                 true};
  }

  [[nodiscard]] double time_of_day(Stamp& stamp) const {
    if (!has(Role::time)) {
      // EnergyPlus counts minutes within the hour that ends at the stated one.
      const double minutes = layout_.energy_plus && number(Role::minute) > 0
                                 ? number(Role::minute) - 60
                                 : number(Role::minute);
      return 1000 * ((number(Role::hour) * 60 + minutes) * 60 + number(Role::second));
    }
    const std::string_view text = cell(Role::time);
    if (const auto clock = parse_stamp(text); clock && clock->has_time()) {
      stamp.twelve_hour = clock->twelve_hour;
      return clock->milliseconds;
    }
    const double value = number(Role::time);
    const bool whole = text.find_first_of(".,") == std::string_view::npos;
    // "9.30", then "0930" or "9", then a spreadsheet's fraction of a day.
    const bool dotted = !whole && layout_.dotted_times;
    const double digits =
        dotted ? std::round(100 * value) : (text.size() <= 2 ? 100 * value : value);
    if (!dotted && !whole) return value < 1 ? 1000 * std::round(value * 86400) : no_value;
    return std::fmod(digits, 100) < 60
               ? 60000 * (60 * std::floor(digits / 100) + std::fmod(digits, 100))
               : no_value;
  }

  const TableLayout& layout_;
  std::array<std::optional<std::size_t>, 8> at_;
  const Cells* cells_ = nullptr;
  std::optional<Stamp> last_;
};

} // namespace wetbulb::records
