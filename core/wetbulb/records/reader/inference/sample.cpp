#include "wetbulb/records/reader/inference/sample.hpp"

#include <algorithm>

#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/records/reader/time/stamp.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t head_rows = 400;
constexpr std::size_t stretch_rows = 30;
constexpr std::size_t stretches = 4;
/// In lines. Each is kept, so memory sets a limit.
constexpr std::size_t longest_preamble = 500'000;
/// Of a very wide table, fewer rows will do.
constexpr std::size_t head_bytes = 200'000;
constexpr std::size_t stretch_bytes = 20'000;

void add_row(Sample& sample, const Rows& rows, const Cells& cells, std::size_t line) {
  SampleRow& row = sample.rows.emplace_back(SampleRow{line, rows.raw(), cells});
  row.kinds.reserve(cells.size());
  for (const std::string_view cell : cells) row.kinds.push_back(kind_of(cell));
}

/// The last few whole lines of `text`.
std::string_view last_lines(std::string_view text) {
  std::size_t start = text.size();
  for (std::size_t lines = 0;
       start > 0 && lines < stretch_rows && (lines < 4 || text.size() - start < stretch_bytes);
       ++lines) {
    start = text.find_last_of("\r\n", start - 1);
    if (start == std::string_view::npos) start = 0;
  }
  return text.substr(start);
}

void add_rows(Sample& sample, std::string_view text, std::size_t first_line) {
  Rows head(text, sample.separator, sample.positions);
  Cells cells;
  std::size_t bytes = 0;
  std::size_t preamble_bytes = 0;
  while (sample.rows.size() < first_line + stretch_rows ||
         (sample.rows.size() < first_line + head_rows && bytes < preamble_bytes + head_bytes)) {
    sample.is_whole = !head.next(cells);
    if (sample.is_whole) return;
    add_row(sample, head, cells, head.line());
    bytes = static_cast<std::size_t>(head.raw().data() - text.data()) + head.raw().size();
    if (head.line() < first_line) preamble_bytes = bytes;
  }
  const std::string_view rest = text.substr(bytes);
  std::size_t from = 0;
  for (std::size_t stretch = 1; stretch <= stretches; ++stretch) {
    const std::size_t to = std::min(
        rest.size(),
        rest.find_first_of("\r\n", stretch == stretches
                                       ? rest.size()
                                       : std::max(from, rest.size() / stretches * stretch)));
    Rows rows(last_lines(rest.substr(from, to - from)), sample.separator, sample.positions);
    while (rows.next(cells)) add_row(sample, rows, cells, 0);
    from = to;
  }
}

/// Where the sheet ends in rows of readings and its head has none like them, their first line.
std::optional<std::size_t> start_beyond_head(const Sample& sample, std::string_view text) {
  const auto last = std::find_if(sample.rows.rbegin(), sample.rows.rend(),
                                 [](const SampleRow& row) { return row.holds_readings(); });
  if (last == sample.rows.rend() || last->line > 0) return std::nullopt;
  const auto in_head = [&](auto is_counted) {
    return std::count_if(sample.rows.begin(), sample.rows.end(),
                         [&](const SampleRow& row) { return row.line > 0 && is_counted(row); });
  };
  const auto fits = [&](const SampleRow& row) {
    return row.holds_readings() && row.anchor() == last->anchor() &&
           row.cells.size() == last->cells.size();
  };
  // A long table in the head is the sheet's own, whatever follows it.
  const auto is_dated = [](const SampleRow& row) {
    return row.count(CellKind::date) > 0 && row.count(CellKind::number) > 0;
  };
  if (in_head(fits) > static_cast<std::ptrdiff_t>(stretch_rows) / 2 ||
      in_head(is_dated) > static_cast<std::ptrdiff_t>(head_rows) / 2)
    return std::nullopt;
  Rows rows(text, sample.separator, sample.positions);
  Sample candidate;
  std::size_t in_a_row = 0;
  for (Cells cells; in_a_row < 3 && rows.next(cells); candidate.rows.clear()) {
    if (cells.size() == last->cells.size()) add_row(candidate, rows, cells, 0);
    in_a_row = !candidate.rows.empty() && fits(candidate.rows[0]) ? in_a_row + 1 : 0;
  }
  return std::min(rows.line(), longest_preamble);
}

} // namespace

CellKind kind_of(std::string_view cell) {
  if (is_blank(cell)) return CellKind::blank;
  if (number_in(cell)) return CellKind::number;
  const auto stamp = parse_stamp(cell);
  if (!stamp) return CellKind::text;
  // Spreadsheets give a bare time the date from which they count.
  const bool is_day_zero =
      stamp->has_time() && (stamp->parts[0] == 1899 || stamp->parts[2] == 1899) &&
      cell.find("12") != std::string_view::npos && cell.find("30") != std::string_view::npos;
  return stamp->has_date() && !is_day_zero ? CellKind::date : CellKind::time;
}

std::size_t SampleRow::count(CellKind kind) const {
  return static_cast<std::size_t>(std::count(kinds.begin(), kinds.end(), kind));
}

std::size_t SampleRow::width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

std::optional<std::size_t> SampleRow::anchor() const {
  const auto timed = std::find_if(kinds.begin(), kinds.end(), [](CellKind kind) {
    return kind == CellKind::date || kind == CellKind::time;
  });
  if (timed != kinds.end() && cells.size() >= 2)
    return static_cast<std::size_t>(timed - kinds.begin());
  if (count(CellKind::number) >= 2) return numbers_only;
  return std::nullopt;
}

Sample sample_of(std::string_view text, std::string separator, std::vector<double> positions,
                 std::size_t first_line) {
  Sample sample{std::move(separator), std::move(positions)};
  add_rows(sample, text, std::min(first_line, longest_preamble));
  if (const auto line = sample.is_whole ? std::nullopt : start_beyond_head(sample, text)) {
    sample.rows.clear();
    add_rows(sample, text, *line);
  }
  mark_headings(sample);
  return sample;
}

} // namespace wetbulb::records
