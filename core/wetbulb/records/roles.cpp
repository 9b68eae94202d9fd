#include "wetbulb/records/roles.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/cell.hpp"
#include "wetbulb/records/words.hpp"

namespace wetbulb::records {
namespace {

/// A mark counts only where it stands by itself, and not in "Box 10" or "21/10".
bool says_tenths(std::string_view heading) {
  const std::string spaced = fill(" {} ", {heading});
  const auto marks = {"(0.1", "[0.1", "in 0.1", "(0,1", "1/10", "x10", "x 10", "tenths"};
  return std::any_of(marks.begin(), marks.end(), [&](std::string_view mark) {
    const std::size_t at = spaced.find(mark);
    if (at == std::string::npos || is_digit(spaced[at + mark.size()])) return false;
    return mark[0] == '(' || mark[0] == '[' ||
           std::string_view(" ([_").find(spaced[at - 1]) != std::string_view::npos;
  });
}

bool only_numbered(const Meaning& meaning) { return !meaning.label.empty() && !meaning.named(); }

class Inference {
public:
  Inference(const Sample& sample, TableLayout& layout)
      : sample_(sample), layout_(layout), data_rows_(sample.body_rows()) {}

  void run() {
    for (std::size_t i = 0; i < columns().size(); ++i) columns()[i].role = first_role(i);
    take_units_beside();
    if (!layout_.find(Role::quantity)) find_unnamed_quantity();
    keep_best_ranks();
    find_panels();
    if (!layout_.find(Role::quantity) || layout_.find(Role::dry_bulb) ||
        layout_.find(Role::relative_humidity)) {
      for (Column& column : columns())
        column.role = column.role == Role::value || column.role == Role::quantity ? Role::ignored
                                                                                  : column.role;
    }
    if (layout_.headed == 0) guess_unheaded();
    if (!layout_.find(Role::sensor)) find_unnamed_sensor();
  }

private:
  std::vector<Column>& columns() { return layout_.columns; }
  [[nodiscard]] bool mostly(std::size_t column, CellKind kind) const {
    const std::size_t count = sample_.count(column, kind);
    return count > 0 && 2 * count >= data_rows_ - sample_.count(column, CellKind::blank);
  }
  [[nodiscard]] bool always_filled(std::size_t column) const {
    return 10 * sample_.count(column, CellKind::blank) < data_rows_;
  }

  Role first_role(std::size_t i) {
    Column& column = columns()[i];
    Meaning& meaning = column.meaning;
    if (const auto number = number_in(column.example); number && number->unit != nullptr) {
      meaning.unit = number->unit;
      if (!meaning.role && mentions(words_of(column.example), "rh rf hr"))
        meaning.role = Role::relative_humidity;
    }
    column.in_tenths = says_tenths(column.heading) && all_whole(i);
    if (i == 0 && counts_rows(i)) return Role::ignored;
    if (mostly(i, CellKind::date)) return Role::date;
    if (mostly(i, CellKind::time)) return Role::time;
    if (mostly(i, CellKind::text) && always_filled(i) && meaning.role != Role::month) {
      const Meaning cell = meaning_of(column.example);
      const bool names_quantity = (cell.role && is_measured(*cell.role)) || cell.unit != nullptr;
      if (meaning.role == Role::quantity || (names_quantity && cell.label.empty()))
        return Role::quantity;
      if (meaning.role && is_measured(*meaning.role)) return *meaning.role;
      return meaning.role == Role::sensor ? Role::sensor : Role::ignored;
    }
    if (const auto by_unit = role_of_unit(meaning.unit);
        by_unit && meaning.role.value_or(Role::sensor) == Role::sensor) {
      column.guessed = true;
      // Many things are measured in per cent.
      meaning.rank = *by_unit == Role::relative_humidity ? summary_rank : meaning.rank;
      return *by_unit;
    }
    if (meaning.role == Role::sensor && !(always_filled(i) && repeats(i))) return Role::ignored;
    return meaning.role.value_or(Role::ignored);
  }

  /// Whether a column's first value comes again, as a sensor's would and a row's number would not.
  [[nodiscard]] bool repeats(std::size_t column) const {
    return std::any_of(body().begin() + 1, body().end(), [&](const SampleRow& row) {
      return row.cell(column) == body().front().cell(column);
    });
  }

  [[nodiscard]] std::span<const SampleRow> body() const {
    return std::span(sample_.rows).subspan(sample_.first_data);
  }

  [[nodiscard]] bool all_whole(std::size_t column) const {
    return std::none_of(body().begin(), body().end(), [&](const SampleRow& row) {
      return row.kind(column) == CellKind::number &&
             row.cell(column).find_first_of(".,") != std::string_view::npos;
    });
  }

  /// Whether it runs 1, 2, 3 and on. Some loggers head that column with their own name, whatever it
  /// is.
  [[nodiscard]] bool counts_rows(std::size_t column) const {
    for (std::size_t row = 0; row < 3; ++row) {
      if (row >= body().size() || body()[row].cell(column) != count_text(row + 1)) return false;
    }
    return !repeats(column) && mostly(column + 1, CellKind::date);
  }

  /// Several columns of "Value", each with its own "Unit".
  void take_units_beside() {
    const auto is_value = [](const Column& column) { return column.role == Role::value; };
    if (std::count_if(columns().begin(), columns().end(), is_value) < 2) return;
    for (std::size_t i = 0; i + 1 < columns().size(); ++i) {
      Column& column = columns()[i];
      if (!is_value(column) || columns()[i + 1].role != Role::quantity) continue;
      const Meaning named = meaning_of(columns()[i + 1].example);
      column.role = measured_role(named).value_or(Role::ignored);
      column.meaning.role = column.role;
      column.meaning.unit = named.unit;
      column.unit_beside = true;
      columns()[i + 1].role = Role::ignored;
    }
  }

  /// Beside a column of values, one whose cells read like headings says what they are.
  void find_unnamed_quantity() {
    if (!layout_.find(Role::value) || layout_.find(Role::dry_bulb) ||
        layout_.find(Role::relative_humidity))
      return;
    for (std::size_t i = 0; i < columns().size(); ++i) {
      const auto names_one = [&](const SampleRow& row) {
        return row.kind(i) == CellKind::text && measured_role(meaning_of(row.cell(i)));
      };
      if (!mostly(i, CellKind::text) || std::none_of(body().begin(), body().end(), names_one))
        continue;
      columns()[i].role = Role::quantity;
      return;
    }
  }

  /// A column of changing dates with readings on both sides begins another table.
  void find_panels() {
    const auto measures = [](const Column& column) { return is_measured(column.role); };
    std::size_t begin = 0;
    bool dated = false;
    for (std::size_t i = 0; i < columns().size(); ++i) {
      if (columns()[i].role != Role::date || !mostly(i, CellKind::date)) continue;
      const auto here = columns().begin() + static_cast<std::ptrdiff_t>(i);
      const bool changes = std::any_of(body().begin(), body().end(), [&](const SampleRow& row) {
        return row.kind(i) == CellKind::date && row.cell(i) != here->example;
      });
      if (dated && (changes || (i + 1 < columns().size() && here[1].role == Role::time)) &&
          std::any_of(columns().begin() + static_cast<std::ptrdiff_t>(begin), here, measures) &&
          std::any_of(here, columns().end(), measures)) {
        find_date(begin, i);
        here->opens_panel = true;
        begin = i;
      }
      dated = true;
    }
    find_date(begin, columns().size());
  }

  void keep_best_ranks() {
    for (std::size_t i = 0; i < columns().size(); ++i) {
      const Column& better = columns()[i];
      if (!is_measured(better.role) || sample_.count(i, CellKind::number) == 0) continue;
      for (Column& column : columns()) {
        const bool rival = column.meaning.rank >= summary_rank ||
                           column.meaning.label == better.meaning.label ||
                           (only_numbered(column.meaning) && only_numbered(better.meaning));
        if (column.role == better.role && column.meaning.rank > better.meaning.rank && rival)
          column.role = Role::ignored;
      }
    }
  }

  /// Leaves one of these columns for the date and one for the time of day.
  void find_date(std::size_t begin, std::size_t end) {
    std::optional<std::size_t> date;
    double best = 0;
    for (std::size_t i = begin; i < end; ++i) {
      const Column& column = columns()[i];
      const auto number = number_in(column.example);
      const bool may_be_serial = column.role == Role::date || column.role == Role::time ||
                                 (i == 0 && column.heading.empty());
      const bool serial =
          may_be_serial && number && number->value > 10000 && stamp_of_number(number->value);
      const double score =
          static_cast<double>(sample_.count(i, CellKind::date)) +
          (serial ? 0.9 * static_cast<double>(sample_.count(i, CellKind::number)) : 0);
      if (score > best && (serial || column.role == Role::date)) date = i;
      if (date == i) best = score;
    }
    bool timed = date && parse_stamp(columns()[*date].example).value_or(Stamp{}).has_time();
    for (std::size_t i = begin; i < end; ++i) {
      Role& role = columns()[i].role;
      const auto number = number_in(columns()[i].example);
      if (i == date) {
        role = Role::date;
      } else if (role == Role::time && !timed && (!number || number->value <= 2400)) {
        timed = true;
      } else if (role == Role::date || role == Role::time ||
                 (date && role >= Role::year && role <= (timed ? Role::second : Role::day))) {
        role = Role::ignored;
      }
    }
  }

  /// Without headings, two columns of numbers after the time are taken as temperature and RH.
  void guess_unheaded() {
    std::vector<std::size_t> numeric;
    for (std::size_t i = layout_.find(Role::date).value_or(0); i < columns().size(); ++i) {
      if (is_measured(columns()[i].role)) return;
      if (columns()[i].role == Role::ignored && mostly(i, CellKind::number)) numeric.push_back(i);
    }
    for (std::size_t i = 0; numeric.size() == 2 && i < 2; ++i) {
      columns()[numeric[i]].role = i == 0 ? Role::dry_bulb : Role::relative_humidity;
      columns()[numeric[i]].guessed = true;
    }
  }

  /// A column that changes while the time stands still tells sensors apart.
  void find_unnamed_sensor() {
    const auto date = layout_.find(Role::date);
    const std::size_t time = layout_.find(Role::time).value_or(date.value_or(0));
    for (std::size_t i = 0; date && i < columns().size(); ++i) {
      if (columns()[i].role != Role::ignored || !mostly(i, CellKind::text) || !always_filled(i))
        continue;
      std::size_t changes = 0;
      for (std::size_t row = sample_.first_data + 1; row < sample_.rows.size(); ++row) {
        const auto same = [&](std::size_t column) {
          return sample_.rows[row].cell(column) == sample_.rows[row - 1].cell(column);
        };
        changes += same(*date) && same(time) && !same(i) ? 1U : 0U;
      }
      if (4 * changes > data_rows_) columns()[i].role = Role::sensor;
    }
  }

  const Sample& sample_;
  TableLayout& layout_;
  std::size_t data_rows_;
};

} // namespace

void infer_roles(const Sample& sample, TableLayout& layout) { Inference(sample, layout).run(); }

} // namespace wetbulb::records
