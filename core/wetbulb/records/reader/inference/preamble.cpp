// What the lines above a table state.

#include <algorithm>

#include "wetbulb/air/atmosphere.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// So many are read of a long preamble.
constexpr std::size_t lines_at_each_end = 150;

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
  for (std::size_t i = 0; i < start; ++i) {
    if (i == lines_at_each_end) i = std::max(i, start - lines_at_each_end);
    const SampleRow& row = sample.rows[i];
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

void find_quantity_above(Draft& draft) {
  std::vector<std::size_t> values;
  for (std::size_t i = 0; i < draft.columns.size(); ++i) {
    const Column& column = draft.columns[i];
    if (draft.is_free(i) && column.is(CellKind::number) &&
        other_role_of(column.words) == Role::value)
      values.push_back(i);
  }
  if (values.size() != 1) return;
  std::string_view named;
  std::array<bool, 2> is_named{};
  const std::size_t start = draft.table.start;
  for (std::size_t i = start - std::min(start, lines_at_each_end); i < start; ++i) {
    const SampleRow& row = draft.sample->rows[i];
    // The first such table stands for all, since each later one is read as its title says.
    if (row.holds_readings() && row.kinds == draft.sample->rows[start].kinds) return;
    const auto reading = reading_named_in(row.cells);
    if (!reading) continue;
    if (named.empty() || !is_named[index_of(reading->sense.role)]) named = reading->text;
    is_named[index_of(reading->sense.role)] = true;
  }
  if (named.empty()) return;
  Column& column = draft.columns[values[0]];
  draft.findings.push_back(
      {is_named[0] && is_named[1] ? Weight::doubt : Weight::note, "columns-assumed", "",
       words::log_named_above{.heading = column.heading, .name = shortened(named, 60)}});
  column.heading = plain_text(shortened(named, 200));
  column.words = words_of(column.heading);
  if (!column.choice.sensor) column.choice.sensor = "";
  find_readings(draft, draft.columns, draft.recipe.columns);
}

} // namespace wetbulb::records
