// A column that is not ours must never change what is read, so extras need more than a heading.

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/reader/inference/agreement.hpp"
#include "wetbulb/records/reader/inference/column_guess.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// As quality flags and weather codes are: a few small whole numbers.
bool holds_codes(const Column& column) {
  return column.holds_whole_numbers({0, 9}) && column.distinct() <= 4;
}

bool is_in_range(const ColumnGuess& reading) {
  const double value = reading.column->median;
  if (reading.role == Role::relative_humidity) return Interval{1, 105}.contains(value);
  return reading.unit != nullptr ? Interval{-90, 50}.contains(reading.unit->to_api(value))
                                 : Interval{-45, 125}.contains(value);
}

/// The column that is most surely this reading.
const ColumnGuess* surest(const ColumnGuesses& readings, Role role) {
  const auto rank = [](const ColumnGuess& reading) {
    return std::tuple(reading.is_chosen(), !holds_codes(*reading.column), reading.is_partnered,
                      reading.score);
  };
  const ColumnGuess* best = nullptr;
  for (const ColumnGuess& reading : readings) {
    if (reading.is(role) && reading.column->is(CellKind::number) &&
        (best == nullptr || rank(reading) > rank(*best)))
      best = &reading;
  }
  return best;
}

/// Of two temperatures of one name beside one RH, only one can have it.
bool has_own_partner(const ColumnGuess& extra, const ColumnGuesses& readings) {
  if (!extra.is_partnered) return false;
  const auto namesakes = [&](Role role) {
    return std::count_if(readings.begin(), readings.end(), [&](const ColumnGuess& other) {
      return other.is(role) && other.key == extra.key;
    });
  };
  return namesakes(extra.role == Role::dry_bulb ? Role::relative_humidity : Role::dry_bulb) >=
         namesakes(extra.role);
}

/// Whether a lone temperature or RH is written as `main` is, and has values like such a reading.
bool is_borne_out(const ColumnGuess& extra, const ColumnGuess& main) {
  const Column& column = *extra.column;
  const bool is_written_alike = column.has_fractions || !main.column->has_fractions;
  if (!is_in_range(extra) && is_in_range(main)) return false;
  if (extra.role == Role::relative_humidity && holds_codes(column)) return false;
  // A lone "F" or "C" may be anything.
  if (extra.unit != nullptr && column.heading.size() != 1)
    return is_written_alike || !holds_codes(column);
  return main.unit == nullptr && is_written_alike && !holds_codes(column) &&
         extra.evidence >= main.evidence && !extra.is_close_call;
}

/// A dew point or a wet bulb under a name that we do not know.
bool follows_from(const ColumnGuess& extra, const ColumnGuess& temperature,
                  const ColumnGuess& humidity, const Model& model) {
  const Unit* celsius = spelled_unit("C", Dimension::temperature);
  const Unit& unit = *(temperature.unit != nullptr ? temperature.unit : celsius);
  const Temperatures dry(*temperature.column, unit, model);
  const Temperatures other(*extra.column, extra.unit != nullptr ? *extra.unit : unit, model);
  return agreement_of(dry, *humidity.column, other, Role::dew_point, model) == Agreement::proven ||
         agreement_of(dry, *humidity.column, other, Role::wet_bulb, model) == Agreement::proven;
}

/// The weather moves it by a few per cent, and slowly.
bool is_air_pressure(const ColumnGuess& reading) {
  const Column& column = *reading.column;
  const Unit* unit = pressure_unit(column.median, reading.unit);
  if (unit == nullptr) return false;
  std::vector<double> departures;
  departures.reserve(column.numbers.size());
  for (const double value : column.numbers) departures.push_back(std::abs(value - column.median));
  // Many things run from 50 to 110, so only a barometer near sea level may leave out "kPa".
  const bool may_be_anything = reading.unit == nullptr && unit->id == "kPa" && column.median < 90;
  return !may_be_anything && sampled_median(departures) < 0.02 * column.median;
}

} // namespace

void leave_out_unproven(ColumnGuesses& readings, const Model& model) {
  const ColumnGuess* temperature = surest(readings, Role::dry_bulb);
  const ColumnGuess* humidity = surest(readings, Role::relative_humidity);
  for (ColumnGuess& extra : readings) {
    if (!extra.is_used || extra.is_chosen() || !extra.column->is(CellKind::number)) continue;
    if (dimension_of(extra.role) == Dimension::pressure) {
      if (!is_air_pressure(extra)) extra.leave_out("its values are no air pressure");
      continue;
    }
    if (temperature == nullptr || humidity == nullptr || &extra == temperature ||
        &extra == humidity)
      continue;
    if (index_of(extra.role) > index_of(Role::relative_humidity)) {
      if (extra.unit == nullptr && !extra.is_partnered && !is_in_range(extra))
        extra.leave_out("its values do not fit");
      continue;
    }
    const ColumnGuess& main = extra.role == Role::dry_bulb ? *temperature : *humidity;
    const bool is_pair_of_codes =
        holds_codes(*extra.column) &&
        std::any_of(readings.begin(), readings.end(), [&](const ColumnGuess& other) {
          return other.role == Role::relative_humidity && other.key == extra.key &&
                 holds_codes(*other.column) && &other != humidity;
        });
    const bool is_paired = has_own_partner(extra, readings);
    if (is_paired ? is_pair_of_codes : !is_borne_out(extra, main))
      extra.leave_out("its values and unit do not bear out a further sensor");
    else if (!is_paired && extra.role == Role::dry_bulb &&
             follows_from(extra, *temperature, *humidity, model))
      extra.leave_out("it is the pair's dew point or wet bulb");
  }
}

} // namespace wetbulb::records
