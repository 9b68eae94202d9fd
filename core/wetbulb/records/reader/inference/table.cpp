#include "wetbulb/records/reader/inference/table.hpp"

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"
#include "wetbulb/records/reader/time/half_day.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t most_starts = 8;
constexpr std::size_t most_heading_rows = 6;

/// EnergyPlus Auxiliary Programs, "Weather file data dictionary".
constexpr std::string_view weather_year_headings =
    "Year,Month,Day,Hour,Minute,Flags,Dry bulb (°C),Dew point (°C),RH (%),Station pressure (Pa)";

bool starts_weather_year(const Sample& sample, std::size_t start) {
  return start > 0 && cell_at(sample.rows[0].cells, 0) == "LOCATION" &&
         cell_at(sample.rows[start - 1].cells, 0) == "DATA PERIODS";
}

bool names_time(std::string_view cell) {
  const auto role = other_role_of(words_of(cell.substr(0, 200)));
  return role == Role::date || role == Role::time || role == Role::hour;
}

/// As "Max,2024-03-14 10:00,22.5" is.
bool is_summary(const SampleRow& row) {
  if (row.kinds.empty() || row.kinds[0] != CellKind::text) return false;
  const std::vector<Word> words = words_of(row.cells[0].substr(0, 100));
  const auto sums_up = [](const Word& word) {
    const Senses senses = senses_of(word.text);
    return senses.qualifier == Qualifier::mean || senses.qualifier == Qualifier::high ||
           senses.qualifier == Qualifier::low || is_one_of(word.text, "total* sum summe");
  };
  return row.cells[0].ends_with(':') || (words.size() == 1 && sums_up(words[0]));
}

/// The readings that a row of headings names, column by column.
std::string roles_named(const SampleRow& row) {
  std::string roles;
  for (std::size_t i = 0; i < std::min<std::size_t>(row.width(), 20); ++i)
    roles += static_cast<char>(plain_sense(row.cells[i]).value_or(Sense{}).role);
  return roles;
}

/// Whether `row`, among the rows of a table that has `headings`, heads another table.
bool heads_another(const SampleRow& row, const std::vector<const SampleRow*>& headings) {
  if (headings.empty() || row.count(CellKind::text) < 2 ||
      std::none_of(row.cells.begin(), row.cells.end(), names_time))
    return false;
  const std::string roles = roles_named(row);
  return std::none_of(headings.begin(), headings.end(),
                      [&](const SampleRow* own) { return roles_named(*own) == roles; });
}

/// As "S/N,,240424,240424" does: it says nothing of the readings or the place.
bool describes_device(const SampleRow& row) {
  const std::string label = lower_case(row.cells[0]);
  return label == "s/n" || mentions(words_of(label.substr(0, 100)), "serial type model");
}

/// Whether `row` belongs with the headings below it, and not with the preamble.
bool is_upper_heading(const Sample& sample, const SampleRow& row, const SampleRow& below) {
  if (row.filled() == 0 || row.count(CellKind::date) > 0 || row.cells[0].ends_with(':'))
    return false;
  if (sample.separator.empty() || sample.separator == " ") {
    const std::string_view text = trim(row.raw);
    return text.find("  ") != std::string_view::npos && text.find(':') == std::string_view::npos;
  }
  if (row.cells[0].empty()) return true;
  if (row.filled() < 2) return false;
  const auto names_reading = [](std::string_view cell) {
    return plain_sense(cell).value_or(Sense{}).evidence >= 3;
  };
  const bool is_labelled =
      describes_device(row) ||
      mentions(words_of(row.cells[0].substr(0, 100)),
               "description name property location room sensor channel unit units");
  return names_time(row.cells[0]) ||
         (row.width() >= 3 &&
          ((is_labelled && 2 * row.width() > below.width()) ||
           (row.width() == below.width() &&
            std::count_if(row.cells.begin(), row.cells.end(), names_reading) >= 2)));
}

/// Split at spaces, "Temp (°C)" is still one heading.
Cells heading_cells(const Sample& sample, const SampleRow& row) {
  Cells cells;
  for (const std::string_view cell : std::span(row.cells).first(row.width())) {
    const bool is_unit = cell.find_first_of("([%") == 0 || cell.starts_with("°");
    if (sample.separator == " " && is_unit && !cells.empty() &&
        cells.back().find_first_of("([%°") == std::string_view::npos && !cells.back().empty()) {
      cells.back() = {cells.back().data(),
                      static_cast<std::size_t>(cell.data() + cell.size() - cells.back().data())};
    } else if (cell != "#" || sample.separator != " " || !cells.empty()) {
      cells.push_back(cell);
    }
  }
  return cells;
}

/// Makes room for columns that have no heading: row names, and a clock split from its date.
void widen(Cells& headings, const SampleRow& row, std::size_t width) {
  const std::size_t date = row.anchor().value_or(numbers_only);
  if (date == numbers_only) return;
  if (headings.size() < width && date > 0 && names_time(cell_at(headings, date - 1)) &&
      !names_time(cell_at(headings, date)))
    headings.insert(headings.begin(), "");
  for (std::size_t next = date + 1;
       headings.size() < width && next <= headings.size() && next < row.cells.size(); ++next) {
    if (row.kinds[next] != CellKind::time && row.kinds[next] != CellKind::date &&
        !half_day_in(row.cells[next]))
      break;
    if (!names_time(cell_at(headings, next)))
      headings.insert(headings.begin() + static_cast<std::ptrdiff_t>(next), "");
  }
}

/// A name merged over a sensor's columns stands only above the first of them.
void spread_merged(Cells& cells, const SampleRow& first_row, std::size_t width) {
  constexpr std::size_t widest_merge = 4;
  cells.resize(std::max(cells.size(), width));
  std::size_t source = 0;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (!cells[i].empty()) source = i;
    const bool is_over_readings = source > 0 && source < first_row.kinds.size() &&
                                  first_row.kinds[source] != CellKind::date &&
                                  first_row.kinds[source] != CellKind::time;
    if (cells[i].empty() && is_over_readings && i - source < widest_merge &&
        plain_sense(cells[source]).value_or(Sense{}).unit == nullptr)
      cells[i] = cells[source];
  }
}

void join_headings(Table& table, const Sample& sample, const std::vector<const SampleRow*>& above,
                   std::size_t width) {
  const SampleRow& first_row = sample.rows[table.start];
  for (const SampleRow* row : above) {
    if (above.size() > 1 && describes_device(*row) && !names_time(row->cells[0]) &&
        row->count(CellKind::text) < row->cells.size())
      continue;
    Cells cells = heading_cells(sample, *row);
    if (!sample.separator.empty() && (above.size() == 1 || sample.separator == " "))
      widen(cells, first_row, width);
    table.headings_fit = table.headings_fit && (sample.separator != " " || cells.size() == width);
    table.headed = std::max({table.headed, cells.size(), row->cells.size()});
    if (row != above.back() && !sample.separator.empty()) spread_merged(cells, first_row, width);
    table.headings.resize(std::max(table.headings.size(), cells.size()));
    for (std::size_t i = 0; i < cells.size(); ++i) {
      std::string& heading = table.headings[i];
      const bool numbers_column =
          above.size() > 2 && cells[i].size() <= 2 && kind_of(cells[i]) == CellKind::number;
      if (!numbers_column && heading != cells[i])
        heading = trim(fill("{} {}", {heading, plain_text(shortened(cells[i], 200))}));
    }
  }
}

} // namespace

std::vector<std::size_t> table_starts(const Sample& sample, const RecipeChoices& choices) {
  const std::size_t below_headings = choices.heading_line.value_or(0) +
                                     std::min(choices.heading_rows.value_or(1), most_heading_rows);
  std::vector<std::size_t> starts;
  std::vector<double> lengths;
  std::optional<std::size_t> previous;
  for (std::size_t i = 0; i < sample.rows.size() && sample.rows[i].line > 0; ++i) {
    const SampleRow& row = sample.rows[i];
    if (choices.first_line ? row.line >= *choices.first_line : starts_weather_year(sample, i))
      return {i};
    if (row.filled() == 0 || row.line < below_headings) continue;
    const auto anchor = previous || !is_summary(row) ? row.anchor() : std::nullopt;
    if (anchor && anchor != previous) {
      starts.push_back(i);
      lengths.push_back(0);
    }
    if (anchor) lengths.back() -= 1;
    previous = anchor;
  }
  if (choices.heading_line.value_or(0) > 0 && !starts.empty()) return {starts[0]};
  // The first few, the longest and the last, in case the preamble has many.
  std::vector<std::size_t> chosen;
  const std::vector<std::size_t> order = rising_order(lengths);
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const bool follows_like =
        i > 0 && sample.rows[starts[i]].anchor() == sample.rows[starts[order[0]]].anchor() &&
        std::none_of(chosen.begin(), chosen.end(), [&](std::size_t start) {
          return sample.rows[start].anchor() == sample.rows[starts[i]].anchor();
        });
    if (i < most_starts || i == order[0] || follows_like || i + 1 == starts.size())
      chosen.push_back(starts[i]);
  }
  return chosen;
}

std::vector<const SampleRow*> rows_above(const Sample& sample, std::size_t start,
                                         const RecipeChoices& choices) {
  std::vector<const SampleRow*> rows;
  const std::size_t most =
      std::min(choices.heading_rows.value_or(most_heading_rows), most_heading_rows);
  if (choices.heading_line) {
    for (const SampleRow& row : std::span(sample.rows).first(start)) {
      if (*choices.heading_line > 0 && row.line >= *choices.heading_line && row.filled() > 0 &&
          rows.size() < (choices.heading_rows ? most : 1))
        rows.push_back(&row);
    }
    return rows;
  }
  for (std::size_t i = start;
       i-- > 0 && rows.size() < most && start - i <= 2 * most_heading_rows;) {
    const SampleRow& row = sample.rows[i];
    if (!rows.empty()) {
      if (row.filled() == 0 || (!choices.heading_rows && !is_upper_heading(sample, row, *rows[0])))
        break;
      rows.insert(rows.begin(), &row);
    } else if (row.count(CellKind::date) + row.count(CellKind::time) > 0 && !is_summary(row)) {
      if (row.count(CellKind::number) > 0) break;
    } else if (row.count(CellKind::text) > 0 && (row.filled() >= 2 || row.cells[0].empty()) &&
               !is_summary(row)) {
      rows.push_back(&row);
    }
  }
  return rows;
}

Table table_at(const Sample& sample, std::size_t start, const RecipeChoices& choices) {
  Table table{start};
  table.is_weather_year = starts_weather_year(sample, start);
  const auto above =
      table.is_weather_year ? std::vector<const SampleRow*>{} : rows_above(sample, start, choices);
  const auto anchor = sample.rows[start].anchor();
  std::vector<double> widths;
  for (const SampleRow& row : std::span(sample.rows).subspan(start)) {
    const auto own = row.anchor();
    if (!own && heads_another(row, above)) break;
    if (anchor == numbers_only && &row != &sample.rows[start] && is_summary(row) &&
        sample.rows[start].kinds[0] == CellKind::number)
      continue;
    // A log kept by hand gives the date only on a day's first row.
    const bool lacks_date =
        own && anchor && *anchor != numbers_only &&
        (cell_at(row.cells, *anchor).empty() || cell_at(row.cells, *anchor) == "\"");
    if (own != anchor && !lacks_date && (anchor || row.filled() == 0)) continue;
    table.rows.push_back(&row);
    widths.push_back(static_cast<double>(row.width()));
  }
  if (table.is_weather_year) {
    for (const std::string_view heading : split(weather_year_headings, ','))
      table.headings.emplace_back(heading);
    return table;
  }
  if (!above.empty()) {
    table.heading_line = above[0]->line;
    table.heading_rows = above.back()->line + 1 - table.heading_line;
  }
  join_headings(table, sample, above,
                widths.empty() ? 0 : static_cast<std::size_t>(sampled_median(widths)));
  for (const SampleRow* row : table.rows)
    table.headings.resize(std::max(table.headings.size(), row->width()));
  return table;
}

} // namespace wetbulb::records
