#include "wetbulb/records/preamble.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/words.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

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

} // namespace

void read_preamble(const Sample& sample, TableLayout& layout) {
  for (std::size_t i = 0; i < sample.first_data; ++i) {
    const SampleRow& row = sample.rows[i];
    const std::string line = line_of(row.cells);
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

} // namespace wetbulb::records
