// Finds the columns that make up each row's time.

#include <algorithm>

#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"
#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/records/reader/time/half_day.hpp"

namespace wetbulb::records {
namespace {

std::optional<Role> headed_role(const Column& column) { return other_role_of(column.words); }

bool is_headed_as_time(const Column& column) {
  const auto role = headed_role(column);
  return (role == Role::date || role == Role::time) &&
         plain_sense(column.heading).value_or(Sense{}).evidence < 3;
}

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

ClockFormat clock_format_of(const Column& column) {
  if (column.count(CellKind::number) == 0) return ClockFormat::written;
  if (column.range.high > 2400) return ClockFormat::digits_with_seconds;
  if (column.range.high >= 25) return ClockFormat::digits;
  const bool is_dotted =
      std::all_of(column.cells.begin(), column.cells.end(), [](std::string_view cell) {
        return is_blank(cell) || (cell.size() >= 4 && cell.find_first_of(".,") == cell.size() - 3 &&
                                  cell[cell.size() - 2] < '6');
      });
  if (column.range.high < 2 && column.has_fractions && !(is_dotted && column.range.high > 1))
    return ClockFormat::day_fraction;
  return is_dotted ? ClockFormat::dotted : ClockFormat::hours;
}

bool has_clock(const Column& date) {
  if (date.is(CellKind::number)) return date.has_fractions || date.median > 1e8;
  return std::any_of(date.cells.begin(), date.cells.end(), [](std::string_view cell) {
    return parse_stamp(cell).value_or(Stamp{}).milliseconds > 0;
  });
}

class ClockFinder {
public:
  explicit ClockFinder(Draft& draft)
      : draft_(draft), recipe_(draft.recipe), columns_(draft.columns) {}

  void run() {
    if (!recipe_.find(Role::date) && !recipe_.find(Role::year)) find_dates();
    if (!recipe_.find(Role::date)) find_parts();
    if (!recipe_.find(Role::date) && !recipe_.find(Role::year)) find_unheaded_date();
    find_times_of_day();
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
           (mentions(column.words, "utc gmt") ? 1 : 1.2) * (is_headed_as_time(column) ? 1.1 : 1);
  }

  /// A date with numbers on both sides begins another table, if it is headed like the first.
  void find_dates() {
    std::optional<std::size_t> current;
    bool numbers_between = false;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (!holds_dates(i)) {
        numbers_between = numbers_between || (current && columns_[i].is(CellKind::number) &&
                                              !is_headed_as_time(columns_[i]));
        continue;
      }
      const bool numbers_follow =
          std::any_of(columns_.begin() + static_cast<std::ptrdiff_t>(i) + 1, columns_.end(),
                      [](const Column& column) { return column.is(CellKind::number); });
      const bool opens_table = current && numbers_between && numbers_follow &&
                               headed_role(columns_[i]) == headed_role(columns_[*current]) &&
                               (columns_[i].distinct() > 1 || columns_[*current].distinct() == 1);
      if (current && !opens_table) {
        if (merit(i) <= merit(*current) || (numbers_between && columns_[*current].distinct() > 1))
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
      if (mentions(column.words, "mm") && !recipe_.find(Role::month)) role = Role::month;
      const bool fits = (role == Role::year && column.holds_whole_numbers({0, 2400})) ||
                        (role == Role::day && column.holds_whole_numbers({1, 31})) ||
                        (role == Role::month && (column.holds_whole_numbers({1, 12}) ||
                                                 month_named(column.example()) != 0));
      if (fits && draft_.is_free(i) && !recipe_.find(*role)) assign(i, *role);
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

  /// What a column adds to a date, given which roles its table has so far.
  [[nodiscard]] Role part_of_day(std::size_t i,
                                 const std::array<bool, role_names.size()>& found) const {
    const Column& column = columns_[i];
    const auto has = [&](Role role) { return found[index_of(role)]; };
    const auto role = column.words.size() <= 4 ? headed_role(column) : std::nullopt;
    if (!has(Role::time) && !has(Role::hour)) {
      if (column.is(CellKind::time)) return Role::time;
      if (role == Role::hour && column.words.size() <= 2 && column.unit == nullptr &&
          column.holds_whole_numbers({0, 24}))
        return Role::hour;
      const bool is_headed =
          is_headed_as_time(column) || (role == Role::hour && !plain_sense(column.heading));
      if (is_headed && role != Role::date && column.is(CellKind::number) && column.range.low >= 0 &&
          column.range.high <= 240000)
        return Role::time;
    }
    if (has(Role::hour) && role && *role >= Role::minute && *role <= Role::second && !has(*role) &&
        column.words.size() == 1 && column.holds_whole_numbers({0, 60}))
      return *role;
    return Role::ignored;
  }

  [[nodiscard]] bool holds_half_days(std::size_t i) const {
    const Column& column = columns_[i];
    const bool follows_clock = i > 0 && recipe_.columns[i - 1].role >= Role::date &&
                               recipe_.columns[i - 1].role <= Role::second;
    // "A" and "P" could as well be rooms.
    const bool is_expected =
        mentions(column.words, "am pm ampm") ||
        (follows_clock && (column.heading.empty() || column.example().size() > 1));
    if (!is_expected || !column.is(CellKind::text)) return false;
    std::size_t marks = 0;
    std::size_t long_marks = 0;
    for (const std::string_view cell : column.cells) {
      if (!half_day_in(cell)) continue;
      ++marks;
      if (cell.size() > 1) ++long_marks;
    }
    // A few damaged cells must not turn "AM" and "PM" into two sensors.
    return marks >= column.filled() || 3 * long_marks >= column.filled();
  }

  void find_times_of_day() {
    const std::vector<std::size_t> panels = recipe_.panels();
    std::vector<std::array<bool, role_names.size()>> found(panels.empty() ? 0 : panels.back() + 1);
    for (const Channel& channel : recipe_.columns) {
      found[panels[channel.column]][index_of(channel.role)] = true;
      if (channel.role == Role::date && has_clock(columns_[channel.column]))
        found[panels[channel.column]][index_of(Role::time)] = true;
    }
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (!draft_.is_free(i)) continue;
      const Role role = holds_half_days(i) ? Role::half_day : part_of_day(i, found[panels[i]]);
      if (role == Role::ignored) continue;
      assign(i, role);
      found[panels[i]][index_of(role)] = true;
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
