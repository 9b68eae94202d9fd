// What the lines above a table state.

#include <algorithm>

#include "wetbulb/air/atmosphere.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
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
  const double altitude = spelled_unit(number->rest[0] == 'm' ? "m" : "ft", Dimension::length)
                              ->to_api(number->value * (number->may_be_grouped ? 1000 : 1));
  return altitude_input.range.contains(altitude) ? std::optional(altitude) : std::nullopt;
}

std::optional<DateOrder> date_order_in(const std::vector<Word>& words) {
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    const std::string pair = words[i].text + words[i + 1].text;
    if (is_one_of(pair, "ddmm ttmm jjmm")) return DateOrder::day_first;
    if (pair == "mmdd")
      return i > 0 && words[i - 1].text.starts_with("yy") ? DateOrder::year_first
                                                          : DateOrder::month_first;
  }
  return std::nullopt;
}

} // namespace

Statements statements_above(const Sample& sample, std::size_t start) {
  Statements stated;
  for (const SampleRow& row : std::span(sample.rows).first(start)) {
    const std::string line = line_of(row.cells);
    const std::vector<Word> words = words_of(line);
    if (const auto order = date_order_in(words)) stated.date_order = order;
    if (const auto altitude = altitude_in(lower_case(line))) stated.altitude = altitude;
    if (mentions(words, "zone timezone zeitzone") && zone_in(line)) stated.zone = zone_in(line);
    if (row.filled() > 2 || words.size() > 8) continue;
    const Sense sense = plain_sense(line).value_or(Sense{});
    if (sense.role == Role::dry_bulb && sense.unit != nullptr &&
        (sense.is_worded || mentions(words, "unit units einheit")))
      stated.temperature_unit = sense.unit;
  }
  return stated;
}

} // namespace wetbulb::records
