// Finds the columns of a table that is aligned with spaces.

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/table.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t longest_line = 2000;

/// Marks the characters that `line` fills. With `joins_words`, a word fills the single space
/// before it too, so that a unit stays with its number and a name stays whole.
void mark(std::vector<bool>& filled, std::string_view line, bool joins_words) {
  std::size_t spaces = 2;
  for (std::size_t at = 0; !line.empty() && at < longest_line; ++at) {
    const char32_t c = take_character(line);
    if (c == ' ' || c == '\t') {
      ++spaces;
      continue;
    }
    const bool begins_number = c == '-' || c == U'−' || (c >= '0' && c <= '9');
    filled[at] = true;
    if (joins_words && spaces == 1 && !begins_number) filled[at - 1] = true;
    spaces = 0;
  }
}

/// Where columns part between `begin` and `end`: in each wide gap between headings, or else in a
/// narrow one, or else in the middle.
void add_positions(std::vector<double>& positions, const std::vector<bool>& headings,
                   std::size_t begin, std::size_t end) {
  const std::size_t before = positions.size();
  double fallback = static_cast<double>(begin + end) / 2;
  for (std::size_t at = begin; at < end; ++at) {
    const std::size_t from = at;
    while (at < end && !headings[at]) ++at;
    if (at == from) continue;
    fallback = static_cast<double>(from + at) / 2;
    const bool is_wide = at - from >= 2 || !headings[from - 1] || !headings[at];
    if (is_wide) positions.push_back(fallback);
  }
  if (positions.size() == before) positions.push_back(fallback);
}

} // namespace

std::vector<double> aligned_positions(const Sample& sample, std::size_t start,
                                      const RecipeChoices& choices) {
  std::vector<bool> body(longest_line + 1);
  std::vector<bool> headings(longest_line + 1);
  for (const SampleRow& row : std::span(sample.rows).subspan(start)) {
    if (row.anchor() == sample.rows[start].anchor() && row.count(CellKind::number) > 0)
      mark(body, row.raw, true);
  }
  for (const SampleRow* row : rows_above(sample, start, choices)) mark(headings, row->raw, false);
  std::vector<double> positions;
  std::size_t gutter = 0;
  for (std::size_t at = 0; at < longest_line; ++at) {
    if (!body[at]) continue;
    if (gutter > 0 && gutter < at) add_positions(positions, headings, gutter, at);
    gutter = at + 1;
  }
  return positions;
}

} // namespace wetbulb::records
