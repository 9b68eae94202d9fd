#include "wetbulb/records/layout.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/cell.hpp"
#include "wetbulb/records/words.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// EnergyPlus Auxiliary Programs, "Weather file data dictionary".
constexpr std::string_view energy_plus_headings =
    "Year,Month,Day,Hour,Minute,Flags,Dry bulb (°C),Dew point (°C),RH (%),Station pressure (Pa)";

/// The block of full rows above the body, the nearest first.
std::vector<Cells> heading_rows(const Sample& sample) {
  std::vector<Cells> rows;
  for (std::size_t i = sample.first_data; i-- > 0 && rows.size() < 5;) {
    const SampleRow& row = sample.rows[i];
    // A lone cell is a heading only if it stands over a column other than the first.
    const bool full = row.filled() >= 2 || (row.filled() == 1 && row.cell(0).empty());
    if (full && !row.cell(0).ends_with(':')) {
      rows.push_back(row.cells);
    } else if (!rows.empty()) {
      break;
    }
  }
  return rows;
}

void read_headings(Column& column, const std::vector<Cells>& rows, std::size_t index) {
  Meaning& meaning = column.meaning;
  for (const Cells& row : rows) {
    // A name merged over a sensor's columns stands only above the first of them.
    std::size_t at = index;
    while (&row != &rows.front() && at > 1 && at + 2 > index &&
           (at >= row.size() || row[at].empty()))
      --at;
    if (at >= row.size() || row[at].empty()) continue;
    const Meaning part = meaning_of(row[at]);
    if (at != index && (part.role.value_or(Role::sensor) != Role::sensor || part.unit != nullptr))
      continue;
    if (!meaning.role && part.role && at == index) {
      meaning.role = part.role;
      meaning.rank = part.rank;
    }
    if (meaning.unit == nullptr) meaning.unit = part.unit;
    meaning.label = trim(fill("{} {}", {part.label, meaning.label}));
    if (column.heading.find(row[at]) == std::string::npos)
      column.heading = trim(fill("{} {}", {shortened(row[at], 120), column.heading}));
  }
}

class Inference {
public:
  Inference(const Sample& sample, TableLayout& layout)
      : sample_(sample), layout_(layout), body_(sample.body_rows()) {}

  void run() {
    for (std::size_t i = 0; i < columns().size(); ++i) columns()[i].role = first_role(i);
    keep_best_ranks();
    find_date();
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
    return count > 0 && 2 * count >= body_ - sample_.count(column, CellKind::blank);
  }
  [[nodiscard]] bool always_filled(std::size_t column) const {
    return 10 * sample_.count(column, CellKind::blank) < body_;
  }

  Role first_role(std::size_t i) {
    Column& column = columns()[i];
    Meaning& meaning = column.meaning;
    if (const auto number = number_in(column.example); number && number->unit != nullptr)
      meaning.unit = number->unit;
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
    const auto body = sample_.rows.begin() + static_cast<std::ptrdiff_t>(sample_.first_data);
    return std::any_of(body + 1, sample_.rows.end(), [&](const SampleRow& row) {
      return row.cell(column) == body->cell(column);
    });
  }

  void keep_best_ranks() {
    for (std::size_t i = 0; i < columns().size(); ++i) {
      const Column& better = columns()[i];
      if (!is_measured(better.role) || sample_.count(i, CellKind::number) == 0) continue;
      for (Column& column : columns()) {
        const bool rival =
            column.meaning.rank >= summary_rank || column.meaning.label == better.meaning.label;
        if (column.role == better.role && column.meaning.rank > better.meaning.rank && rival)
          column.role = Role::ignored;
      }
    }
  }

  /// Leaves one column for the date and one for the time of day.
  void find_date() {
    std::optional<std::size_t> date;
    double best = 0;
    for (std::size_t i = 0; i < columns().size(); ++i) {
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
    for (std::size_t i = 0; i < columns().size(); ++i) {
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
      if (4 * changes > body_) columns()[i].role = Role::sensor;
    }
  }

  const Sample& sample_;
  TableLayout& layout_;
  std::size_t body_;
};

std::optional<double> altitude_in(std::string_view line) {
  const std::size_t start =
      line.find_first_of("-0123456789", std::min(line.find("elevation"), line.find("altitude")));
  if (start == std::string_view::npos) return std::nullopt;
  const auto number = leading_number(line.substr(start));
  if (!number || !(number->rest.starts_with('m') || number->rest.starts_with('f')))
    return std::nullopt;
  return spelled_unit(number->rest[0] == 'm' ? "m" : "ft", Dimension::length)
      ->to_api(number->value);
}

/// A date format, a unit or an altitude, from the lines above the body.
void read_preamble(const Sample& sample, TableLayout& layout) {
  for (std::size_t i = 0; i < sample.first_data; ++i) {
    const SampleRow& row = sample.rows[i];
    std::string line;
    for (const std::string_view cell : row.cells) line.append(cell.substr(0, 200)).append(" ");
    const auto words = words_of(line);
    for (std::size_t w = 0; w + 1 < words.size(); ++w) {
      const std::string pair = words[w].text + words[w + 1].text;
      if (pair == "ddmm" || pair == "ttmm" || pair == "jjmm")
        layout.stated_order = DateOrder::day_first;
      if (pair == "mmdd")
        layout.stated_order = w > 0 && words[w - 1].text.starts_with("yy") ? DateOrder::year_first
                                                                           : DateOrder::month_first;
    }
    if (const auto altitude = altitude_in(lower_case(line))) layout.altitude = altitude;
    const Meaning meaning = meaning_of(line);
    if (row.filled() <= 2 && role_of_unit(meaning.unit) == Role::dry_bulb &&
        (meaning.role == Role::dry_bulb || mentions(words, "unit units einheit")))
      layout.stated_unit = meaning.unit;
  }
}

} // namespace

std::optional<std::size_t> TableLayout::find(Role role) const {
  const auto found = std::find_if(columns.begin(), columns.end(),
                                  [&](const Column& column) { return column.role == role; });
  return found == columns.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

TableLayout layout_of(std::string_view text, const std::vector<ColumnChoice>& choices) {
  const Sample sample = sample_of(text);
  TableLayout layout{sample.separator};
  if (sample.first_data >= sample.rows.size()) return layout;
  layout.first_line = sample.rows[sample.first_data].line;
  layout.energy_plus = sample.first_data > 0 && sample.rows[0].cell(0) == "LOCATION" &&
                       sample.rows[sample.first_data - 1].cell(0) == "DATA PERIODS";
  const auto headings = layout.energy_plus ? std::vector<Cells>{split(energy_plus_headings, ',')}
                                           : heading_rows(sample);
  for (const Cells& row : headings) layout.headed = std::max(layout.headed, row.size());
  layout.columns.resize(layout.energy_plus ? layout.headed : std::max(layout.headed, sample.width));
  for (std::size_t i = 0; i < layout.columns.size(); ++i) {
    Column& column = layout.columns[i];
    read_headings(column, headings, i);
    for (std::size_t row = sample.first_data; row < sample.rows.size() && column.example.empty();
         ++row) {
      if (sample.rows[row].kind(i) != CellKind::blank)
        column.example = shortened(sample.rows[row].cell(i), 60);
    }
  }
  Inference(sample, layout).run();
  if (!layout.energy_plus) read_preamble(sample, layout);
  for (const ColumnChoice& choice : choices) {
    if (choice.column >= layout.columns.size()) continue;
    layout.columns[choice.column].role = choice.role;
    layout.columns[choice.column].guessed = false;
  }
  for (std::size_t row = sample.first_data; row < sample.rows.size() && layout.find(Role::time);
       ++row) {
    const auto time = number_in(sample.rows[row].cell(*layout.find(Role::time)));
    layout.dotted_times = layout.dotted_times || (time && time->value > 1);
  }
  return layout;
}

} // namespace wetbulb::records
