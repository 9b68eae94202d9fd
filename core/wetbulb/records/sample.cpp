#include "wetbulb/records/sample.hpp"

#include <algorithm>

#include "wetbulb/records/cell.hpp"
#include "wetbulb/records/stamp.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t sample_rows = 600;
constexpr std::size_t sample_bytes = 1'000'000;

CellKind kind_of(std::string_view cell) {
  if (is_blank(cell)) return CellKind::blank;
  if (number_in(cell)) return CellKind::number;
  const auto stamp = parse_stamp(cell);
  if (!stamp) return CellKind::text;
  return stamp->has_date() ? CellKind::date : CellKind::time;
}

bool is_clean(CellKind kind) { return kind != CellKind::blank && kind != CellKind::text; }

Sample split_by(std::string_view text, char separator) {
  Sample sample{separator};
  Rows rows(text.substr(0, sample_bytes), separator);
  for (Cells cells; sample.rows.size() < sample_rows && rows.next(cells);) {
    SampleRow& row = sample.rows.emplace_back(SampleRow{cells, {}, rows.line()});
    for (const std::string_view cell : cells) row.kinds.push_back(kind_of(cell));
    if (row.looks_like_data()) sample.width = std::max(sample.width, cells.size());
  }
  return sample;
}

/// The first row that has a number or date wherever most rows of data have one.
std::size_t find_body(const Sample& sample) {
  std::vector<std::size_t> clean(sample.width);
  for (const SampleRow& row : sample.rows) {
    for (std::size_t column = 0; row.looks_like_data() && column < row.kinds.size(); ++column)
      clean[column] += is_clean(row.kinds[column]) ? 1U : 0U;
  }
  const std::size_t data_rows = sample.body_rows();
  const auto fits = [&](const SampleRow& row) {
    for (std::size_t column = 0; column < clean.size(); ++column) {
      if (10 * clean[column] > 7 * data_rows && !is_clean(row.kind(column))) return false;
    }
    return row.looks_like_data();
  };
  auto first = static_cast<std::size_t>(std::find_if(sample.rows.begin(), sample.rows.end(), fits) -
                                        sample.rows.begin());
  // Rows with events or missing values may open the body.
  const auto dated_alike = [&](const SampleRow& row) {
    for (std::size_t column = 0; column < row.kinds.size(); ++column) {
      if (row.kinds[column] != CellKind::blank && is_clean(sample.rows[first].kind(column)))
        return row.kinds[column] == sample.rows[first].kind(column) &&
               row.count(CellKind::date) > 0;
    }
    return false;
  };
  std::size_t start = first;
  while (first < sample.rows.size() && start > 0 && dated_alike(sample.rows[start - 1])) --start;
  return start;
}

} // namespace

std::size_t SampleRow::count(CellKind kind) const {
  return static_cast<std::size_t>(std::count(kinds.begin(), kinds.end(), kind));
}

bool SampleRow::looks_like_data() const {
  return count(CellKind::number) > 0 && filled() - count(CellKind::text) >= 2;
}

std::size_t Sample::count(std::size_t column, CellKind kind) const {
  std::size_t total = 0;
  for (std::size_t i = first_data; i < rows.size(); ++i)
    total += rows[i].kind(column) == kind && rows[i].looks_like_data() ? 1U : 0U;
  return total;
}

std::size_t Sample::body_rows() const {
  std::size_t total = 0;
  for (std::size_t i = first_data; i < rows.size(); ++i)
    total += rows[i].looks_like_data() ? 1U : 0U;
  return total;
}

Sample sample_of(std::string_view text) {
  Sample best;
  // A comma or space also splits what other separators hold together, so it must do much better.
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    if (text.substr(0, sample_bytes).find(separator) == std::string_view::npos) continue;
    Sample candidate = split_by(text, separator);
    if (best.rows.empty() || candidate.body_rows() > 3 * best.body_rows())
      best = std::move(candidate);
  }
  best.first_data = find_body(best);
  return best;
}

} // namespace wetbulb::records
