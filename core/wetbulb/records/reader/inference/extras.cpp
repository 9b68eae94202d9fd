// Tells a sensor's own readings from its extremes, its limits, and the same in another unit.

#include <algorithm>
#include <map>

#include "wetbulb/records/reader/inference/column_guess.hpp"

namespace wetbulb::records {
namespace {

bool is_extreme(const ColumnGuess& reading) {
  return reading.qualifier != Qualifier::look_alike && reading.statistic >= Qualifier::high;
}

/// Whether `extreme` stays on its side of `plain`, and within `reach` of it.
bool bounds(const ColumnGuess& extreme, const ColumnGuess& plain, double reach) {
  const double side = extreme.statistic == Qualifier::high ? 1 : -1;
  const auto& ours = extreme.column->numbers;
  const auto& theirs = plain.column->numbers;
  std::size_t crossings = 0;
  for (std::size_t row = 0; row < std::min(ours.size(), theirs.size()); ++row)
    crossings += side * (ours[row] - theirs[row]) < 0 ? 1U : 0U;
  return 10 * crossings <= ours.size() &&
         !(std::abs(extreme.column->median - plain.column->median) > reach);
}

/// As "Daily maximum" is within "Daily compensated mean".
bool names_within(const ColumnGuess& reading, const ColumnGuess& other) {
  const std::vector<Word> words = words_of(reading.plain_key);
  return std::all_of(words.begin(), words.end(),
                     [&](const Word& word) { return is_one_of(word.text, other.plain_key); });
}

/// Whether `reading`, which has a qualifier, is only something about `plain`.
bool is_about(const ColumnGuess& reading, const ColumnGuess& plain) {
  if (!plain.is_used || plain.role != reading.role) return false;
  if (is_extreme(reading) && !is_extreme(plain) && plain.qualifier != Qualifier::look_alike &&
      plain.statistic == Qualifier::mean && names_within(reading, plain) &&
      bounds(reading, plain, HUGE_VAL))
    return true;
  // Beside a pair, whatever that is called, a lone "Max temperature" is no sensor.
  if (plain.is_partnered && !reading.is_partnered && !reading.is_named &&
      reading.qualifier != Qualifier::mean)
    return true;
  if (plain.qualifier >= reading.qualifier || plain.qualifier > Qualifier::mean) return false;
  if (reading.qualifier == Qualifier::period)
    return !reading.is_named || reading.plain_key == plain.plain_key || !reading.is_partnered ||
           reading.column->filled() < plain.column->filled();
  const bool is_same_place = reading.plain_key == plain.plain_key;
  if (reading.is_named && !is_same_place) return false;
  if (!reading.is_partnered) return true;
  // A pair of its own could be a room that is called so. Its values tell.
  if (is_extreme(reading)) return bounds(reading, plain, is_same_place ? HUGE_VAL : 3);
  if (reading.qualifier == Qualifier::mean) return is_same_place;
  const bool is_steady = reading.column->distinct() <= 2 && plain.column->distinct() > 2;
  return is_steady || is_same_place;
}

/// A highest and a lowest of one name that hold `plain` between them are its own, under any name.
bool brackets(const ColumnGuess& extreme, const ColumnGuess& plain, const ColumnGuesses& readings) {
  const double reach = extreme.role == Role::dry_bulb ? 10 : 30;
  if (!is_extreme(extreme) || is_extreme(plain) || !plain.is_used || plain.role != extreme.role ||
      !bounds(extreme, plain, reach))
    return false;
  return std::any_of(readings.begin(), readings.end(), [&](const ColumnGuess& other) {
    return other.role == extreme.role && is_extreme(other) &&
           other.statistic != extreme.statistic && other.plain_key == extreme.plain_key &&
           bounds(other, plain, reach);
  });
}

void leave_out_qualified(ColumnGuesses& readings) {
  // A pair goes only if both its halves are about another's.
  std::map<std::string, std::size_t> halves_kept;
  std::vector<ColumnGuess*> suspects;
  for (ColumnGuess& reading : readings) {
    if (!reading.is_used || reading.is_chosen() || reading.qualifier == Qualifier::none) continue;
    const bool is_extra =
        std::any_of(readings.begin(), readings.end(), [&](const ColumnGuess& plain) {
          return is_about(reading, plain) || brackets(reading, plain, readings);
        });
    if (is_extra) suspects.push_back(&reading);
    if (!is_extra && reading.is_partnered) ++halves_kept[reading.key];
  }
  for (ColumnGuess* reading : suspects) {
    if (!reading->is_partnered || halves_kept[reading->key] == 0)
      reading->leave_out("about another column");
  }
}

/// Of two columns with one meaning and name, the weaker goes, or the same in another unit.
void leave_out_duplicates(ColumnGuesses& readings) {
  constexpr double clear_lead = 1.5;
  std::map<std::string, std::size_t> first_by_name;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    ColumnGuess& reading = readings[i];
    if (!reading.is_used) continue;
    const auto [found, is_new] =
        first_by_name.try_emplace(reading.key + static_cast<char>(reading.role), i);
    if (is_new) continue;
    ColumnGuess& first = readings[found->second];
    const double lead = reading.is_chosen() == first.is_chosen()
                            ? reading.score - first.score
                            : (reading.is_chosen() ? HUGE_VAL : -HUGE_VAL);
    if (reading.is_chosen() && first.is_chosen()) continue;
    const bool is_other_unit = reading.unit != nullptr && first.unit != nullptr &&
                               reading.unit != first.unit &&
                               std::abs(reading.unit->to_api(reading.column->median) -
                                        first.unit->to_api(first.column->median)) < 0.6;
    if (!is_other_unit && std::abs(lead) < clear_lead) continue;
    ColumnGuess& weaker = lead >= clear_lead ? first : reading;
    weaker.leave_out("the weaker of two alike");
    weaker.is_explained = is_other_unit || weaker.evidence <= 2;
    if (lead >= clear_lead) found->second = i;
  }
}

/// Beside columns that say "temperature", one that only says "°C" is some other thing.
void leave_out_unworded(ColumnGuesses& readings) {
  std::array<bool, measured_roles> is_worded{};
  for (const ColumnGuess& reading : readings)
    is_worded[index_of(reading.role)] =
        is_worded[index_of(reading.role)] || (reading.is_used && reading.is_worded);
  for (ColumnGuess& reading : readings) {
    if (!reading.is_worded && !reading.is_partnered && !reading.is_chosen() && reading.is_named &&
        is_worded[index_of(reading.role)] && reading.is_used) {
      const bool was_explained = reading.is_explained;
      reading.leave_out("only a unit, beside columns that name the quantity");
      // Only a temperature or an RH could have been a sensor that is now missed.
      reading.is_explained =
          was_explained || index_of(reading.role) > index_of(Role::relative_humidity);
    }
  }
}

} // namespace

void leave_out_extras(ColumnGuesses& readings, const Model& model, Findings& findings) {
  leave_out_qualified(readings);
  leave_out_duplicates(readings);
  leave_out_unworded(readings);
  leave_out_unproven(readings, model);
  for (const ColumnGuess& reading : readings) {
    const bool is_main = reading.is(Role::dry_bulb) || reading.is(Role::relative_humidity);
    const bool is_statistic = (is_extreme(reading) || reading.qualifier == Qualifier::period) &&
                              (!reading.is_named || !reading.is_partnered);
    if (!is_main || reading.is_chosen() || reading.column->filled() == 0) continue;
    if (is_statistic)
      findings.push_back({Weight::doubt, "columns-assumed", "",
                          words::log_extremes{.heading = reading.column->heading}});
    if (reading.qualifier == Qualifier::look_alike && reading.column->is_constant())
      findings.push_back({Weight::doubt, "columns-assumed", "",
                          words::log_may_be_setting{.heading = reading.column->heading}});
  }
}

} // namespace wetbulb::records
