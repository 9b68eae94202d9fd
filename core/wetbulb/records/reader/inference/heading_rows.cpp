// Tells rows of headings from rows of readings.

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/sample.hpp"

namespace wetbulb::records {
namespace {

/// Whether `row` has words where `body` has its time, and over at least one more of its values.
bool contrasts(const SampleRow& row, const SampleRow& body) {
  const std::size_t anchor = body.anchor().value_or(numbers_only);
  const std::size_t time_column = anchor == numbers_only ? 0 : anchor;
  std::size_t words = 0;
  for (std::size_t i = 0; i < std::min(row.kinds.size(), body.kinds.size()); ++i) {
    const bool is_value = body.kinds[i] != CellKind::text && body.kinds[i] != CellKind::blank;
    words += is_value && row.kinds[i] == CellKind::text ? 1U : 0U;
  }
  return words >= 2 && row.width() + 1 >= body.width() && time_column < row.kinds.size() &&
         (row.kinds[time_column] == CellKind::text || row.kinds[time_column] == CellKind::blank) &&
         (row.kinds[time_column] == CellKind::text || words > row.count(CellKind::number) + 1);
}

} // namespace

void mark_headings(Sample& sample) {
  constexpr std::size_t most_heading_rows = 6;
  const SampleRow* body = nullptr;
  std::size_t above = 0;
  for (auto row = sample.rows.rbegin(); row != sample.rows.rend(); ++row) {
    if (row->filled() == 0) continue;
    if (body != nullptr && ++above <= most_heading_rows && contrasts(*row, *body)) {
      for (std::size_t i = 0; i < row->kinds.size(); ++i) {
        // Further up, a plain date is more likely the preamble's.
        const bool stays = row->kinds[i] == CellKind::blank ||
                           (above > 1 && row->kinds[i] == CellKind::date &&
                            is_digit(row->cells[i].front()) && is_digit(row->cells[i].back()));
        if (!stays) row->kinds[i] = CellKind::text;
      }
    } else if (row->holds_readings()) {
      body = &*row;
      above = 0;
    }
  }
}

} // namespace wetbulb::records
