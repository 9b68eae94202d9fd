#include "wetbulb/records/reader/inference/sample.hpp"

#include <algorithm>

#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/records/reader/time/stamp.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t head_rows = 400;
constexpr std::size_t stretch_rows = 30;
constexpr std::size_t stretches = 4;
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
  Rows head(text, sample.separator, sample.positions);
  Cells cells;
  std::size_t bytes = 0;
  const std::size_t preamble = std::min<std::size_t>(first_line, 100'000);
  while (sample.rows.size() < preamble + stretch_rows ||
         (sample.rows.size() < preamble + head_rows && bytes < head_bytes)) {
    sample.is_whole = !head.next(cells);
    if (sample.is_whole) return sample;
    add_row(sample, head, cells, head.line());
    bytes = static_cast<std::size_t>(head.raw().data() - text.data()) + head.raw().size();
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
  return sample;
}

} // namespace wetbulb::records
