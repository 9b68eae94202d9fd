// Finds each reading's unit and scale.

#include <algorithm>

#include "wetbulb/air/atmosphere.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/column_guess.hpp"
#include "wetbulb/records/reader/sheet/values.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// What the mean of a room is, in each scale. Elsewhere the size of the values settles nothing.
constexpr Interval rooms_in_celsius{12, 30};
constexpr Interval rooms_in_fahrenheit{50, 90};
constexpr Interval air_in_kelvin{230, 330};

const Unit* temperature_unit(std::string_view id) {
  return spelled_unit(id, Dimension::temperature);
}

double typical(const ColumnGuess& reading) {
  return reading.column->median * reading.channel->scale;
}

/// Its typical value, or that of its warmer rows where a room and a freezer share the column.
double warmer_half(const ColumnGuess& reading) {
  constexpr double far_apart = 20;
  std::vector<double> above = reading.column->numbers;
  std::erase_if(above,
                [&](double number) { return !(number > reading.column->median + far_apart); });
  return 4 * above.size() > reading.column->numbers.size()
             ? sampled_median(above) * reading.channel->scale
             : typical(reading);
}

void take_choices(ColumnGuess& reading, const Draft& draft) {
  Channel& channel = *reading.channel;
  const ChannelChoice& choice = reading.column->choice;
  const Dimension dimension = dimension_of(reading.role);
  const Unit* chosen = choice.unit ? spelled_unit(*choice.unit, dimension) : nullptr;
  if (chosen == nullptr && dimension == Dimension::temperature)
    chosen = draft.brief->temperature_unit;
  // A logger may have been switched to another unit since the earlier file, and say so.
  if (draft.brief->is_remembered && reading.column->unit != nullptr &&
      reading.column->unit == reading.unit)
    chosen = nullptr;
  if (reading.unit == nullptr && dimension == Dimension::temperature)
    reading.unit = draft.stated.temperature_unit;
  if (reading.unit != nullptr) channel.unit_origin = Origin::stated;
  if (chosen != nullptr) {
    reading.unit = chosen;
    channel.unit_origin = Origin::user;
  }
  channel.scale = choice.scale.value_or(says_tenths(reading.column->heading) ? 0.1 : 1);
}

void find_scale(ColumnGuess& reading, Findings& findings) {
  const Column& column = *reading.column;
  Channel& channel = *reading.channel;
  if (column.choice.scale || channel.scale != 1) return;
  const bool is_humidity = reading.role == Role::relative_humidity;
  if (is_humidity && column.median > 0 && column.range.high <= 1.1 && column.unit == nullptr) {
    channel.scale = 100;
    findings.push_back({reading.unit != nullptr ? Weight::doubt : Weight::warning, "unit-assumed",
                        "", words::log_fractions});
  }
  if (column.has_fractions ||
      (!is_humidity && dimension_of(reading.role) != Dimension::temperature))
    return;
  const bool is_too_large = is_humidity || reading.unit == nullptr
                                ? std::abs(column.median) > 125
                                : std::abs(reading.unit->to_api(column.median)) > 70;
  if (!is_too_large) return;
  channel.scale = 0.1;
  findings.push_back(
      {Weight::doubt, "unit-assumed", "", words::log_tenths{.heading = column.heading}});
}

/// One unit for all temperatures that state none.
const Unit* guess_temperature_unit(const ColumnGuesses& readings, Findings& findings) {
  double warmest = no_value;
  double driest = no_value;
  const Unit* beside = nullptr;
  for (const ColumnGuess& reading : readings) {
    if (reading.is(Role::relative_humidity)) driest = std::fmin(driest, typical(reading));
    if (reading.is(Role::dry_bulb) && reading.unit == nullptr)
      warmest = std::fmax(warmest, warmer_half(reading));
    if (reading.is_used && dimension_of(reading.role) == Dimension::temperature &&
        beside == nullptr)
      beside = reading.unit;
  }
  // Few places average above 35 °C, and few logs are kept below 35 °F.
  const Unit* unit = temperature_unit(warmest > 200 ? "K" : (warmest > 35 ? "F" : "C"));
  if (std::isnan(warmest)) return beside != nullptr ? beside : unit;
  // A damp 20 could be a winter's day in Fahrenheit.
  const bool is_clear =
      unit == beside ||
      (beside == nullptr &&
       ((rooms_in_celsius.contains(warmest) && !(driest >= 70)) ||
        rooms_in_fahrenheit.contains(warmest) || air_in_kelvin.contains(warmest)));
  findings.push_back(
      {is_clear ? Weight::warning : Weight::doubt, "unit-assumed", "temperatureUnit",
       words::log_unit_assumed{.typical = fixed_at_most(warmest, 1), .unit = unit->symbol}});
  return unit;
}

void check_temperature(const ColumnGuess& reading, Draft& draft) {
  reading.channel->typical = typical(reading);
  const double celsius = reading.unit->to_api(typical(reading));
  const bool was_for_another_file =
      draft.brief->is_remembered && reading.channel->unit_origin == Origin::user;
  // A freezer in °F looks like a room in °C. Only a file like the one that was confirmed may pass.
  constexpr double usual_drift = 6;
  const auto confirmed = reading.column->choice.typical;
  const bool is_like_confirmed =
      confirmed && std::abs(celsius - reading.unit->to_api(*confirmed)) <= usual_drift;
  if (celsius > 50 || celsius < -60 || (was_for_another_file && celsius < 0 && !is_like_confirmed))
    draft.findings.push_back(
        {Weight::doubt, "unit-assumed", "temperatureUnit",
         words::log_unit_unlikely{.heading = reading.column->heading,
                                  .typical = fixed_at_most(typical(reading), 1),
                                  .unit = reading.unit->symbol}});
}

/// Weather moves the pressure by less than 45 hPa on all but a few days.
void check_pressure(ColumnGuess& reading, Draft& draft) {
  constexpr double weather = 4500;
  const auto altitude = draft.stated.altitude;
  const double pascals = reading.unit->to_api(typical(reading));
  if (!altitude || reading.is_chosen() || !(pascals - pressure_at_altitude(*altitude) >= weather) ||
      std::abs(pascals - standard_pressure) > weather)
    return;
  reading.role = Role::sea_level_pressure;
  draft.findings.push_back(
      {Weight::warning, "sea-level-pressure", "", words::log_pressure_too_high});
}

/// The pressure changes an RH only if that is worked out.
bool pressure_matters(const ColumnGuesses& readings) {
  return std::none_of(readings.begin(), readings.end(),
                      [](const ColumnGuess& each) { return each.is(Role::relative_humidity); });
}

const Unit* usual_unit(const ColumnGuess& reading, const ColumnGuesses& readings,
                       const Draft& draft) {
  const Dimension dimension = dimension_of(reading.role);
  const double altitude = reading.role == Role::pressure ? draft.stated.altitude.value_or(0) : 0;
  // With no altitude to tell by, the user is asked, and meanwhile the commoner unit serves.
  const Unit* hectopascal = spelled_unit("hPa", Dimension::pressure);
  if (reading.role == Role::pressure && !draft.stated.altitude && pressure_matters(readings) &&
      pressure_unit(typical(reading), hectopascal) != nullptr)
    return hectopascal;
  const Unit* by_size = dimension == Dimension::pressure
                            ? pressure_unit(typical(reading), nullptr, altitude)
                            : nullptr;
  const auto units = all_units();
  return by_size != nullptr ? by_size
                            : &*std::find_if(units.begin(), units.end(), [&](const Unit& unit) {
                                return unit.dimension == dimension;
                              });
}

} // namespace

const Unit* pressure_unit(double value, const Unit* stated, double altitude) {
  if (stated != nullptr) return ground_pressures.contains(stated->to_api(value)) ? stated : nullptr;
  const Unit* best = nullptr;
  const auto miss = [&](const Unit* unit) {
    return std::abs(unit->to_api(value) - pressure_at_altitude(altitude));
  };
  // Only hPa high up and mmHg lower down give the same numbers.
  for (const char* id : {"hPa", "kPa", "Pa", "inHg", "psi", "mmHg"}) {
    const Unit* unit = spelled_unit(id, Dimension::pressure);
    if (ground_pressures.contains(unit->to_api(value)) &&
        (best == nullptr || miss(unit) < miss(best)))
      best = unit;
  }
  return best;
}

void tell_of_pressure_units(const ColumnGuesses& readings, Findings& findings) {
  const bool matters = pressure_matters(readings);
  for (const ColumnGuess& reading : readings) {
    if (!reading.is_used || dimension_of(reading.role) != Dimension::pressure ||
        reading.channel->unit_origin != Origin::inferred || std::isnan(typical(reading)))
      continue;
    const bool could_be_either = Interval{500, 825}.contains(typical(reading));
    findings.push_back({matters && could_be_either ? Weight::doubt : Weight::warning,
                        "unit-assumed", "pressure",
                        words::log_pressure_unit{.heading = shortened(reading.column->heading, 60),
                                                 .typical = fixed_at_most(typical(reading), 1),
                                                 .unit = reading.unit->symbol}});
  }
}

void find_units(ColumnGuesses& readings, Draft& draft) {
  for (ColumnGuess& reading : readings) {
    if (!reading.is_used) continue;
    take_choices(reading, draft);
    find_scale(reading, draft.findings);
    if (reading.role == Role::dry_bulb && reading.unit != nullptr)
      check_temperature(reading, draft);
  }
  const Unit* guessed = guess_temperature_unit(readings, draft.findings);
  for (ColumnGuess& reading : readings) {
    if (!reading.is_used) continue;
    if (reading.unit == nullptr)
      reading.unit = dimension_of(reading.role) == Dimension::temperature
                         ? guessed
                         : usual_unit(reading, readings, draft);
    if (reading.role == Role::pressure) check_pressure(reading, draft);
    reading.channel->unit = reading.unit->id;
  }
}

} // namespace wetbulb::records
