#include "wetbulb/records/reader/inference/time_of_day.hpp"

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/records/reader/time/half_day.hpp"

namespace wetbulb::records {
namespace {

/// What speaks for a column as the time of day. Hours of sunshine and a time of sunrise must fail.
namespace weight {
constexpr double tells_rows_apart = 4;
constexpr double plain_heading = 3;
constexpr double written_as_clock = 1;
constexpr double beside_date = 0.5;
/// As the hour of a daily reading is.
constexpr double nearly_fixed = 0.5;
constexpr double other_thing = -3;
constexpr double enough = 2;
} // namespace weight

bool has_clock(const Column& date) {
  if (date.is(CellKind::number)) return date.has_fractions || date.median > 1e8;
  return std::any_of(date.cells.begin(), date.cells.end(), [](std::string_view cell) {
    return parse_stamp(cell).value_or(Stamp{}).milliseconds > 0;
  });
}

/// Whether every word of its heading is one for a clock.
bool is_plainly_headed(const Column& column) {
  if (column.words.empty()) return column.heading.empty() && column.is(CellKind::time);
  return std::all_of(column.words.begin(), column.words.end(), [](const Word& word) {
    const auto role = other_role_of({word});
    return (role >= Role::date && role <= Role::second) || is_digit(word.text[0]) ||
           is_one_of(word.text, "local* lokal* utc gmt lst lt z of de del di la the obs* reading "
                                "log* sample start end ending decimal dec hhmm* standard");
  });
}

/// As 900, 930, 1000 are, under any heading.
bool ticks_like_a_clock(const Column& column) {
  if (!column.holds_whole_numbers({0, 2400}) || column.range.high < 100) return false;
  std::vector<double> minutes;
  for (const double number : column.numbers) {
    if (std::fmod(number, 100) >= 60) return false;
    minutes.push_back(60 * std::floor(number / 100) + std::fmod(number, 100));
  }
  const double step = median_step(minutes);
  std::size_t regular = 0;
  for (std::size_t i = 1; i < minutes.size(); ++i)
    regular += std::abs(minutes[i] - minutes[i - 1]) == step ? 1U : 0U;
  return 2 * regular >= minutes.size() && step > 1 && std::fmod(1440, step) == 0;
}

/// Finds the time of day of one table.
class TimeFinder {
public:
  TimeFinder(Draft& draft, std::size_t first, std::size_t end)
      : draft_(draft), recipe_(draft.recipe), columns_(draft.columns), first_(first), end_(end) {
    for (std::size_t i = first; i < end; ++i) {
      const Role role = recipe_.columns[i].role;
      if (role == Role::date || role == Role::day || role == Role::day_of_year) day_ = i;
    }
  }

  void run() {
    const bool dates_have_clock =
        day_ && recipe_.columns[*day_].role == Role::date && has_clock(columns_[*day_]);
    if (!dates_have_clock && !has(Role::time) && !has(Role::hour)) find_clock_column();
    for (std::size_t i = first_; i < end_; ++i) {
      if (!draft_.is_free(i)) continue;
      const Column& column = columns_[i];
      const auto role = column.words.size() == 1 ? headed_role(column) : std::nullopt;
      if (holds_half_days(i))
        assign(i, Role::half_day);
      else if (has(Role::hour) && role && *role >= Role::minute && *role <= Role::second &&
               !has(*role) && column.holds_whole_numbers({0, 60}))
        assign(i, *role);
    }
  }

private:
  [[nodiscard]] bool has(Role role) const {
    for (std::size_t i = first_; i < end_; ++i) {
      if (recipe_.columns[i].role == role) return true;
    }
    return false;
  }

  void assign(std::size_t column, Role role) {
    recipe_.columns[column].role = role;
    if (headed_role(columns_[column])) recipe_.columns[column].origin = Origin::stated;
  }

  [[nodiscard]] bool is_beside_date(std::size_t i) const {
    const auto is_of_date = [&](std::size_t column) {
      const Role role = column < end_ ? recipe_.columns[column].role : Role::ignored;
      return role == Role::date || role == Role::day_of_year ||
             (role >= Role::year && role <= Role::day);
    };
    return (i > first_ && is_of_date(i - 1)) || is_of_date(i + 1);
  }

  /// What it could be, by its cells and its heading.
  [[nodiscard]] Role possible_role(std::size_t i) const {
    const Column& column = columns_[i];
    const auto role = column.words.size() <= 4 ? headed_role(column) : std::nullopt;
    if (column.is(CellKind::time)) return Role::time;
    if (role == Role::hour && column.words.size() <= 2 && column.unit == nullptr &&
        column.holds_whole_numbers({0, 24}))
      return Role::hour;
    const bool is_headed =
        is_headed_as_time(column) || (role == Role::hour && !plain_sense(column.heading));
    if (is_headed && role != Role::date && column.is(CellKind::number) && column.range.low >= 0 &&
        column.range.high <= 240000)
      return Role::time;
    if (column.heading.empty() && is_beside_date(i) && column.holds_whole_numbers({0, 24}))
      return Role::hour;
    return is_beside_date(i) && ticks_like_a_clock(column) && !plain_sense(column.heading)
               ? Role::time
               : Role::ignored;
  }

  /// Whether many rows share their day, and within a day this column mostly runs one way.
  [[nodiscard]] bool tells_rows_apart(const Column& column) const {
    const auto clock_at = [&](std::size_t row) -> double {
      if (!std::isnan(column.numbers[row])) return column.numbers[row];
      return parse_stamp(column.cells[row]).value_or(Stamp{}).milliseconds;
    };
    std::size_t shared = 0;
    std::array<std::size_t, 2> moves{};
    const std::size_t rows = std::min<std::size_t>(column.cells.size(), 100);
    for (std::size_t row = 1; row < rows; ++row) {
      // A log kept by hand gives the date only on a day's first row.
      const std::string_view day = day_ ? columns_[*day_].cells[row] : "";
      if (day_ && !day.empty() && day != "\"" && day != columns_[*day_].cells[row - 1]) continue;
      ++shared;
      const double step = clock_at(row) - clock_at(row - 1);
      if (step != 0) ++moves[step < 0 ? 1 : 0];
    }
    return 4 * shared >= rows && std::max(moves[0], moves[1]) > 3 * std::min(moves[0], moves[1]);
  }

  [[nodiscard]] double clock_score(std::size_t i) const {
    const Column& column = columns_[i];
    const bool is_plain = is_plainly_headed(column);
    const bool is_other_thing =
        !is_plain && std::any_of(column.words.begin(), column.words.end(), [](const Word& word) {
          return senses_of(word.text).qualifier != Qualifier::none;
        });
    return (tells_rows_apart(column) ? weight::tells_rows_apart : 0) +
           (is_plain ? weight::plain_heading : 0) +
           (column.is(CellKind::time) ? weight::written_as_clock : 0) +
           (is_beside_date(i) ? weight::beside_date : 0) +
           (column.distinct() <= 2 ? weight::nearly_fixed : 0) +
           (is_other_thing ? weight::other_thing : 0);
  }

  void find_clock_column() {
    std::optional<std::size_t> best;
    double best_score = -HUGE_VAL;
    for (std::size_t i = first_; i < end_; ++i) {
      if (!draft_.is_free(i) || possible_role(i) == Role::ignored) continue;
      const double score = clock_score(i);
      if (score > best_score) best = i;
      best_score = std::max(best_score, score);
    }
    if (!best) return;
    if (best_score >= weight::enough) return assign(*best, possible_role(*best));
    draft_.findings.push_back(
        {Weight::note, "columns-assumed", "time",
         words::log_not_a_clock{.heading = shortened(columns_[*best].heading, 60)}});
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

  Draft& draft_;
  Recipe& recipe_;
  const std::vector<Column>& columns_;
  /// Its columns are those from `first_` to before `end_`.
  std::size_t first_;
  std::size_t end_;
  /// The column that changes from day to day.
  std::optional<std::size_t> day_;
};

} // namespace

std::optional<Role> headed_role(const Column& column) { return other_role_of(column.words); }

bool is_headed_as_time(const Column& column) {
  const auto role = headed_role(column);
  return (role == Role::date || role == Role::time) &&
         plain_sense(column.heading).value_or(Sense{}).evidence < 3;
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

void find_times_of_day(Draft& draft) {
  const std::vector<std::size_t> panels = draft.recipe.panels();
  for (std::size_t first = 0, end = 0; first < panels.size(); first = end) {
    while (end < panels.size() && panels[end] == panels[first]) ++end;
    TimeFinder(draft, first, end).run();
  }
}

} // namespace wetbulb::records
