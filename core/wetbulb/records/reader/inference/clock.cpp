// Finds the columns that make up each row's time.

#include <algorithm>

#include "wetbulb/records/reader/inference/time_of_day.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"
#include "wetbulb/records/reader/text/cell.hpp"

namespace wetbulb::records {
namespace {

/// The format in which all of a column's numbers are dates.
std::optional<DateFormat> number_format(const Column& column, bool from_1904) {
  if (!column.is(CellKind::number) || column.unit != nullptr) return std::nullopt;
  // Ten digits that begin with 17 or 18 are Unix seconds of our time, and no hour of those
  // centuries.
  const bool may_be_digits = !Interval{1e9, 1.9e9}.contains(column.median);
  for (const DateFormat format :
       {DateFormat::digits, from_1904 ? DateFormat::serial_1904 : DateFormat::serial,
        DateFormat::unix_seconds, DateFormat::unix_milliseconds}) {
    const auto dates =
        std::count_if(column.numbers.begin(), column.numbers.end(), [&](double number) {
          return !std::isnan(number) && stamp_of_number(number, format);
        });
    // Smaller serials are before 1955: seconds since the start are likelier.
    if (column.median > 20000 && column.range.low > 10000 &&
        (may_be_digits || format != DateFormat::digits) &&
        10 * static_cast<std::size_t>(dates) >= 9 * column.count(CellKind::number))
      return format;
  }
  return std::nullopt;
}

/// As "Time" and "Time (UTC)" are: two spellings of one row's time, and not two tables.
bool is_same_clock(const Column& first, const Column& second) {
  constexpr std::string_view clocks = "utc gmt local lokal* epoch unix* server received";
  return mentions(first.words, clocks) != mentions(second.words, clocks) ||
         first.is(CellKind::number) != second.is(CellKind::number);
}

/// As the version "1.4.12" and the day of the next calibration are.
bool is_fixed_remark(const Column& date) {
  return !date.heading.empty() && !is_headed_as_time(date) && date.distinct() == 1;
}

class ClockFinder {
public:
  explicit ClockFinder(Draft& draft)
      : draft_(draft), recipe_(draft.recipe), columns_(draft.columns) {}

  void run() {
    if (!recipe_.find(Role::date) && !recipe_.find(Role::year)) find_dates();
    if (!recipe_.find(Role::date)) find_parts();
    if (!recipe_.find(Role::date) && !recipe_.find(Role::year)) find_unheaded_date();
    find_times_of_day(draft_);
    set_formats();
  }

private:
  void assign(std::size_t column, Role role) {
    recipe_.columns[column].role = role;
    if (headed_role(columns_[column])) recipe_.columns[column].origin = Origin::stated;
  }

  [[nodiscard]] bool holds_dates(std::size_t i) const {
    const Column& column = columns_[i];
    return draft_.is_free(i) &&
           (column.is(CellKind::date) ||
            (is_headed_as_time(column) && number_format(column, draft_.brief->from_1904)));
  }

  /// Of two columns that could date the same rows, the finer, the written and the local is better.
  [[nodiscard]] double merit(std::size_t i) const {
    const Column& column = columns_[i];
    return static_cast<double>(column.distinct()) * (column.is(CellKind::date) ? 1.5 : 1) *
           (mentions(column.words, "utc gmt server received") ? 1 : 1.2) *
           (is_headed_as_time(column) ? 1.1 : 1);
  }

  /// A date with numbers on both sides begins another table, if it is headed like the first.
  void find_dates() {
    std::optional<std::size_t> current;
    bool numbers_between = false;
    bool has_running_date = false;
    for (std::size_t i = 0; i < columns_.size() && !has_running_date; ++i)
      has_running_date = holds_dates(i) && !is_fixed_remark(columns_[i]);
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (!holds_dates(i) || (has_running_date && is_fixed_remark(columns_[i]))) {
        numbers_between = numbers_between || (current && columns_[i].is(CellKind::number) &&
                                              !is_headed_as_time(columns_[i]));
        continue;
      }
      const bool numbers_follow =
          std::any_of(columns_.begin() + static_cast<std::ptrdiff_t>(i) + 1, columns_.end(),
                      [](const Column& column) { return column.is(CellKind::number); });
      const bool opens_table = current && numbers_between && numbers_follow &&
                               headed_role(columns_[i]) == headed_role(columns_[*current]) &&
                               (columns_[i].distinct() > 1 || columns_[*current].distinct() == 1) &&
                               !is_same_clock(columns_[i], columns_[*current]);
      if (current && !opens_table) {
        if (merit(i) <= merit(*current) || (numbers_between && columns_[*current].distinct() > 1 &&
                                            is_headed_as_time(columns_[*current]) &&
                                            !is_same_clock(columns_[i], columns_[*current])))
          continue;
        recipe_.columns[*current].role = Role::ignored;
      }
      assign(i, Role::date);
      current = i;
      numbers_between = false;
    }
  }

  void find_parts() {
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const Column& column = columns_[i];
      auto role =
          column.words.size() <= 2 && draft_.is_free(i) ? headed_role(column) : std::nullopt;
      if (mentions(column.words, "doy yday jday julian* dayofyear") ||
          (column.words.size() <= 4 && mentions(column.words, "day") &&
           mentions(column.words, "year")))
        role = Role::day_of_year;
      if (mentions(column.words, "mm") && !recipe_.find(Role::month)) role = Role::month;
      const bool fits = (role == Role::year && column.holds_whole_numbers({0, 2400})) ||
                        (role == Role::day_of_year && column.holds_whole_numbers({1, 366})) ||
                        (role == Role::day && column.holds_whole_numbers({1, 31})) ||
                        (role == Role::month && (column.holds_whole_numbers({1, 12}) ||
                                                 month_named(column.example()) != 0));
      if (fits && draft_.is_free(i) && !recipe_.find(*role)) assign(i, *role);
    }
    settle_day();
  }

  /// A month's day goes before the year's. Without a month, a "Day" is the year's.
  void settle_day() {
    const auto of_year = recipe_.find(Role::day_of_year);
    const bool has_month = recipe_.find(Role::month).has_value();
    if (of_year && (!recipe_.find(Role::year) || (has_month && recipe_.find(Role::day))) &&
        !columns_[*of_year].choice.role)
      recipe_.columns[*of_year] = {*of_year};
    if (of_year || has_month || !recipe_.find(Role::year)) return;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const Column& column = columns_[i];
      if (column.choice.role || column.words.size() > 2 || headed_role(column) != Role::day ||
          !column.holds_whole_numbers({1, 366}))
        continue;
      assign(i, Role::day_of_year);
      if (column.range.high <= 31)
        draft_.findings.push_back(
            {Weight::doubt, "columns-assumed", "time", words::log_time_by_values{.column = i + 1}});
      return;
    }
  }

  void find_unheaded_date() {
    constexpr auto parts = std::to_array<std::pair<Role, Interval>>({{Role::year, {1800, 2100}},
                                                                     {Role::month, {1, 12}},
                                                                     {Role::day, {1, 31}},
                                                                     {Role::hour, {0, 24}},
                                                                     {Role::minute, {0, 59}}});
    for (std::size_t first = 0; first < std::min<std::size_t>(columns_.size(), 3); ++first) {
      std::size_t found = 0;
      while (found < parts.size() && first + found + 2 < columns_.size() &&
             draft_.is_free(first + found) &&
             columns_[first + found].holds_whole_numbers(parts[found].second))
        ++found;
      const bool is_number = draft_.is_free(first) && !columns_[first].is_constant() &&
                             number_format(columns_[first], draft_.brief->from_1904);
      if (found < 3 && !is_number) continue;
      for (std::size_t part = 0; found >= 3 && part < found; ++part)
        assign(first + part, parts[part].first);
      if (found < 3) assign(first, Role::date);
      draft_.findings.push_back({Weight::doubt, "columns-assumed", "time",
                                 words::log_time_by_values{.column = first + 1}});
      return;
    }
  }

  void set_formats() {
    const RecipeChoices& choices = draft_.brief->choices;
    recipe_.zone = draft_.stated.zone;
    if (const auto date = recipe_.find(Role::date)) {
      recipe_.date_format =
          number_format(columns_[*date], draft_.brief->from_1904).value_or(DateFormat::written);
      if (const auto zone = zone_in(columns_[*date].heading)) recipe_.zone = zone;
    }
    if (const auto time = recipe_.find(Role::time)) {
      recipe_.clock_format = clock_format_of(columns_[*time]);
      if (const auto zone = zone_in(columns_[*time].heading)) recipe_.zone = zone;
      // Seconds since the start look the same.
      if (recipe_.clock_format != ClockFormat::written && !choices.clock_format &&
          (!recipe_.find(Role::date) || recipe_.clock_format == ClockFormat::digits_with_seconds) &&
          !recipe_.find(Role::year))
        draft_.findings.push_back({Weight::doubt, "columns-assumed", "time",
                                   words::log_time_by_values{.column = *time + 1}});
    }
    recipe_.date_format = choices.date_format.value_or(recipe_.date_format);
    recipe_.clock_format = choices.clock_format.value_or(recipe_.clock_format);
    if (choices.date_format || choices.clock_format) recipe_.origins.time_format = Origin::user;
    if (choices.zone) recipe_.zone = choices.zone;
  }

  Draft& draft_;
  Recipe& recipe_;
  const std::vector<Column>& columns_;
};

} // namespace

void find_clock(Draft& draft) { ClockFinder(draft).run(); }

} // namespace wetbulb::records
