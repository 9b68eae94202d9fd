#include "wetbulb/records/layout.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/cell.hpp"
#include "wetbulb/records/preamble.hpp"
#include "wetbulb/records/roles.hpp"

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

/// The nearest line above the body that is too short for a row of headings.
std::string title_of(const Sample& sample) {
  for (std::size_t i = sample.first_data; i-- > 0;) {
    const SampleRow& row = sample.rows[i];
    if (row.filled() > 0 && row.filled() < sample.width) return line_of(row.cells);
  }
  return {};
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

} // namespace

std::optional<std::size_t> TableLayout::find(Role role) const {
  const auto found = std::find_if(columns.begin(), columns.end(),
                                  [&](const Column& column) { return column.role == role; });
  return found == columns.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

std::size_t TableLayout::panel_count() const {
  std::size_t count = 1;
  for (const Column& column : columns) count += column.opens_panel ? 1U : 0U;
  return count;
}

TableLayout TableLayout::panel(std::size_t index) const {
  TableLayout alone = *this;
  std::size_t current = 0;
  for (Column& column : alone.columns) {
    current += column.opens_panel ? 1U : 0U;
    if (current != index) column.role = Role::ignored;
  }
  return alone;
}

std::string line_of(const Cells& cells) {
  std::string line;
  for (const std::string_view cell : cells) line.append(cell.substr(0, 200)).append(" ");
  return std::string(trim(line));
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
  infer_roles(sample, layout);
  layout.title = title_of(sample);
  if (!layout.energy_plus) read_preamble(sample, layout);
  for (const ColumnChoice& choice : choices) {
    if (choice.column >= layout.columns.size()) continue;
    layout.columns[choice.column].role = choice.role;
    layout.columns[choice.column].guessed = false;
    if (choice.role != Role::date) layout.columns[choice.column].opens_panel = false;
  }
  for (std::size_t row = sample.first_data; row < sample.rows.size() && layout.find(Role::time);
       ++row) {
    const auto time = number_in(sample.rows[row].cell(*layout.find(Role::time)));
    layout.dotted_times = layout.dotted_times || (time && time->value > 1);
  }
  return layout;
}

} // namespace wetbulb::records
