// Half a pair is a reason to look again.

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/second_look.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"

namespace wetbulb::records {
namespace {

namespace weight {
constexpr double same_place = 3;
constexpr double initial = 2;
constexpr double usual_values = 1;
constexpr double beside = 0.5;
constexpr double enough = 1;
} // namespace weight

bool has_other_half(const Recipe& recipe, const Channel& half) {
  return std::any_of(recipe.columns.begin(), recipe.columns.end(), [&](const Channel& other) {
    return is_measured(other.role) && dimension_of(other.role) != Dimension::pressure &&
           other.sensor == half.sensor &&
           (other.role == Role::dry_bulb) != (half.role == Role::dry_bulb);
  });
}

/// Whether its heading or its values say that it is something other than `wanted`.
bool is_known_otherwise(const Column& column, Role wanted) {
  const Sense sense = plain_sense(column.heading).value_or(Sense{});
  const Unit* unit = column.unit != nullptr ? column.unit : sense.unit;
  const bool has_other_unit = unit != nullptr
                                  ? unit->dimension != dimension_of(wanted)
                                  : std::any_of(column.words.begin(), column.words.end(),
                                                [](const Word& word) { return word.set_off; });
  const bool is_qualified =
      std::any_of(column.words.begin(), column.words.end(), [](const Word& word) {
        return senses_of(word.text).qualifier > Qualifier::mean;
      });
  const auto role = other_role_of(column.words);
  const Interval possible = wanted == Role::dry_bulb ? Interval{-45, 125} : Interval{3, 105};
  return has_other_unit || is_qualified || (sense.evidence >= 4 && sense.role != wanted) ||
         (role && role < Role::sensor && column.words.size() == 1 && column.heading.size() > 1) ||
         mentions(column.words, "id serial no nr v") || column.is_constant() ||
         column.counts_rows() || !possible.contains(column.median) ||
         (wanted != Role::dry_bulb && column.range.low < 0);
}

bool names_place_of(const Column& column, const Channel& half) {
  const std::vector<Word> place = words_of(half.sensor);
  return !place.empty() && std::all_of(place.begin(), place.end(), [&](const Word& word) {
    return mentions(column.words, word.text);
  });
}

double score_as_half(const Draft& draft, std::size_t i, const Channel& half, Role wanted) {
  const Column& column = draft.columns[i];
  const bool is_temperature = wanted == Role::dry_bulb;
  const bool has_initial =
      mentions(column.words, is_temperature ? "t* air*" : "h* rh* rf* rv* ur* u f* rel*");
  const bool is_usual = is_temperature ? Interval{5, 32}.contains(column.median) ||
                                             Interval{55, 85}.contains(column.median)
                                       : Interval{20, 100}.contains(column.median);
  return (names_place_of(column, half) ? weight::same_place : 0) +
         (has_initial ? weight::initial : 0) + (is_usual ? weight::usual_values : 0) +
         (i + 1 == half.column || i == half.column + 1 ? weight::beside : 0);
}

} // namespace

std::optional<Hints> hints_for_halves(const Draft& draft) {
  constexpr std::size_t most_columns = 400;
  const Recipe& recipe = draft.recipe;
  if (recipe.columns.size() > most_columns || !recipe.quantities.empty()) return std::nullopt;
  std::vector<const Channel*> halves;
  bool has_pair = false;
  for (const Channel& channel : recipe.columns) {
    if (channel.role != Role::dry_bulb && channel.role != Role::relative_humidity) continue;
    if (has_other_half(recipe, channel))
      has_pair = true;
    else if (draft.columns[channel.column].is(CellKind::number))
      halves.push_back(&channel);
  }
  Hints hints;
  std::vector<bool> is_taken(recipe.columns.size());
  for (const Channel* half : halves) {
    const Role wanted = half->role == Role::dry_bulb ? Role::relative_humidity : Role::dry_bulb;
    std::optional<std::size_t> best;
    // Beside a whole pair, a lone thermometer is usual enough.
    double best_score = (has_pair ? weight::same_place + weight::initial : weight::enough) - 0.01;
    for (std::size_t i = 0; i < draft.columns.size(); ++i) {
      const Column& column = draft.columns[i];
      if (!draft.is_free(i) || is_taken[i] || !column.is(CellKind::number) ||
          is_known_otherwise(column, wanted))
        continue;
      const double score = score_as_half(draft, i, *half, wanted);
      if (score > best_score) best = i;
      best_score = std::max(best_score, score);
    }
    if (!best) continue;
    is_taken[*best] = true;
    hints.columns.push_back({.column = half->column, .role = half->role, .sensor = half->sensor});
    hints.columns.push_back({.column = *best, .role = wanted, .sensor = half->sensor});
    const Term quantity =
        wanted == Role::dry_bulb ? words::quantity_dry_bulb : words::quantity_relative_humidity;
    hints.findings.push_back(
        {Weight::doubt, "columns-assumed", "",
         words::log_other_half{.half = shortened(draft.columns[half->column].heading, 60),
                               .heading = shortened(draft.columns[*best].heading, 60),
                               .quantity = quantity}});
  }
  return hints.columns.empty() ? std::nullopt : std::optional(hints);
}

} // namespace wetbulb::records
