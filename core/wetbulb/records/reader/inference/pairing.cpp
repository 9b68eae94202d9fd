// Finds which readings are one sensor's, and what that is called.

#include <algorithm>
#include <map>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/column_guess.hpp"

namespace wetbulb::records {
namespace {

using Group = std::vector<ColumnGuess*>;

Group used(ColumnGuesses& readings, Role role) {
  Group group;
  for (ColumnGuess& reading : readings) {
    if (reading.is(role)) group.push_back(&reading);
  }
  return group;
}

bool may_pair(const ColumnGuess& a, const ColumnGuess& b) {
  const auto& ours = a.column->choice.sensor;
  const auto& theirs = b.column->choice.sensor;
  return !ours || !theirs || *ours == *theirs;
}

/// Takes each pair with the same `key` out of both groups. Namesakes pair in their order.
void pair_by(std::string Sense::*key, Group& temperatures, Group& others) {
  std::map<std::string, std::size_t> counts;
  std::map<std::string, std::size_t> by_key;
  for (std::size_t i = 0; i < temperatures.size(); ++i)
    by_key[temperatures[i]->*key + count_text(++counts[temperatures[i]->*key])] = i;
  counts.clear();
  for (ColumnGuess*& other : others) {
    const auto found = by_key.find(other->*key + count_text(++counts[other->*key]));
    if (found == by_key.end() || temperatures[found->second] == nullptr ||
        !may_pair(*other, *temperatures[found->second]))
      continue;
    std::exchange(other, nullptr)->leader = std::exchange(temperatures[found->second], nullptr);
  }
  std::erase(temperatures, nullptr);
  std::erase(others, nullptr);
}

double value_at(const ColumnGuess& reading, std::size_t row) {
  const auto& numbers = reading.column->numbers;
  return row < numbers.size() ? reading.unit->to_api(numbers[row] * reading.channel->scale)
                              : no_value;
}

/// Whether a dew point in the file is that of this temperature and RH.
bool agrees(const Model& model, const ColumnGuess& temperature, const ColumnGuess& humidity,
            const ColumnGuess& dew_point) {
  constexpr double rounding = 1.5;
  std::vector<double> errors;
  for (std::size_t row = 0; row < std::min<std::size_t>(humidity.column->numbers.size(), 20);
       ++row) {
    const double dry = value_at(temperature, row);
    const double dew = value_at(dew_point, row);
    if (temperature_range.contains(dry) && temperature_range.contains(dew))
      errors.push_back(std::abs(100 * model.saturation(dew, Phase::water).value /
                                    model.saturation(dry, Phase::water).value -
                                value_at(humidity, row)));
  }
  return sampled_median(errors) < rounding;
}

/// Whether one name is the other with words added, or both have the same serial number.
bool are_related(const ColumnGuess& a, const ColumnGuess& b) {
  const auto ours = split(trim(a.plain_key), ' ');
  const auto theirs = split(trim(b.plain_key), ' ');
  std::size_t shared = 0;
  for (const std::string_view word : ours) {
    if (word.empty() || std::find(theirs.begin(), theirs.end(), word) == theirs.end()) continue;
    if (word.size() >= 5 && is_digit(word[0])) return true;
    ++shared;
  }
  return shared >= std::min(ours.size(), theirs.size());
}

/// For an RH whose heading matches no temperature's.
void pair_leftover(ColumnGuess& humidity, Group& temperatures, const Group& dew_points,
                   Draft& draft) {
  constexpr std::size_t most_tried = 50;
  std::optional<std::size_t> best;
  double best_score = -HUGE_VAL;
  std::size_t candidates = 0;
  bool is_proven = false;
  for (std::size_t i = 0; i < std::min(temperatures.size(), most_tried); ++i) {
    const ColumnGuess& temperature = *temperatures[i];
    if (!may_pair(temperature, humidity) || temperature.column->filled() == 0) continue;
    ++candidates;
    const bool proves =
        dew_points.size() < most_tried &&
        std::any_of(dew_points.begin(), dew_points.end(), [&](const ColumnGuess* dew_point) {
          return agrees(draft.brief->model, temperature, humidity, *dew_point);
        });
    const double distance = std::abs(static_cast<double>(&humidity - &temperature) - 0.1);
    const double score = (proves ? 100 : 0) +
                         std::max(0.0, likeness(temperature.plain_key, humidity.plain_key)) -
                         0.01 * distance;
    if (score <= best_score) continue;
    best = i;
    best_score = score;
    is_proven = proves;
  }
  if (!best) return;
  ColumnGuess& temperature = *temperatures[*best];
  humidity.leader = &temperature;
  temperatures.erase(temperatures.begin() + static_cast<std::ptrdiff_t>(*best));
  const bool are_numbered = !humidity.is_named && !temperature.is_named;
  const bool is_users = temperature.column->choice.sensor || humidity.column->choice.sensor ||
                        (temperature.is_chosen() && humidity.is_chosen() && candidates == 1);
  if (is_proven || is_users ||
      (candidates == 1 && (are_numbered || are_related(temperature, humidity))))
    return;
  const bool is_likely =
      candidates == 1 ? !humidity.is_named || !temperature.is_named
                      : are_numbered && !humidity.key.empty() && &humidity == &temperature + 1;
  draft.findings.push_back(
      {is_likely ? Weight::warning : Weight::doubt, "columns-assumed", "",
       words::log_paired_by_place{.humidity = humidity.column->heading,
                                  .temperature = temperature.column->heading}});
}

/// A dew point or the like goes with the temperature of its name, or else with the only one.
void attach_others(ColumnGuesses& readings, Role role, Findings& findings) {
  Group temperatures = used(readings, Role::dry_bulb);
  Group others = used(readings, role);
  const bool has_one_sensor = temperatures.size() == 1;
  pair_by(&Sense::key, temperatures, others);
  pair_by(&Sense::plain_key, temperatures, others);
  for (ColumnGuess* other : others) {
    // Without it there would be no humidity at all.
    if (temperatures.size() > 1 && !other->is_named && role == Role::dew_point &&
        used(readings, Role::relative_humidity).empty()) {
      temperatures.resize(1);
      if (!other->is_chosen())
        findings.push_back({Weight::doubt, "columns-assumed", "",
                            words::log_other_half{.half = temperatures[0]->column->heading,
                                                  .heading = other->column->heading,
                                                  .quantity = words::quantity_dew_point}});
    }
    const bool fits =
        temperatures.size() == 1 && (!other->is_named || other->is_chosen() ||
                                     (has_one_sensor && are_related(*other, *temperatures[0])));
    if (fits) other->leader = temperatures[0];
    if (fits) temperatures.clear();
    other->is_used = fits || other->is_chosen();
    other->is_explained = true;
  }
}

/// One barometer serves every sensor.
void attach_pressures(ColumnGuesses& readings, Role role) {
  Group temperatures = used(readings, Role::dry_bulb);
  Group pressures = used(readings, role);
  if (pressures.size() > 1 && temperatures.size() > 1)
    pair_by(&Sense::key, temperatures, pressures);
  const ColumnGuess* shared = nullptr;
  const auto rank = [](const ColumnGuess* each) {
    return std::pair(each->says_station, each->score);
  };
  for (const ColumnGuess* pressure : pressures) {
    if (shared == nullptr || rank(pressure) > rank(shared)) shared = pressure;
  }
  for (ColumnGuess* pressure : pressures) {
    if (pressure != shared && !pressure->is_chosen())
      pressure->leave_out("another barometer serves");
  }
}

/// A lone sensor's serial number or channel says less than its file's name does.
std::string sensor_name(const ColumnGuess& reading, bool is_alone) {
  if (reading.column->choice.sensor) return *reading.column->choice.sensor;
  std::string_view name = reading.name;
  if (const std::size_t label = name.find("LBL: "); label != std::string_view::npos) {
    name.remove_prefix(label + 5);
    return std::string(name.substr(0, name.size() - (name.ends_with(')') ? 1 : 0)));
  }
  constexpr std::size_t longest_place = 60;
  const bool is_code = name.find("S/N") != std::string_view::npos || name.size() > longest_place ||
                       (reading.evidence <= 2 && name.size() <= 2);
  const bool names_place =
      !is_code &&
      (reading.is_named || (reading.is_partnered && reading.is_worded &&
                            reading.qualifier != Qualifier::mean && reading.oddness == 0));
  return names_place || !is_alone ? std::string(name) : "";
}

void name_sensors(ColumnGuesses& readings) {
  Group leaders;
  for (ColumnGuess& reading : readings) {
    if (reading.is(Role::dry_bulb) ||
        (reading.is(Role::relative_humidity) && reading.leader == nullptr))
      leaders.push_back(&reading);
  }
  const auto sensors =
      std::count_if(leaders.begin(), leaders.end(),
                    [](const ColumnGuess* reading) { return reading->column->filled() > 0; });
  std::map<std::string, std::size_t> namesakes;
  for (ColumnGuess* leader : leaders) {
    std::string& name = leader->channel->sensor;
    name = sensor_name(*leader, sensors <= 1);
    if (const std::size_t count = ++namesakes[name]; count > 1 && !leader->column->choice.sensor)
      name = trim(fill("{} ({})", {name, count_text(count)}));
  }
  for (const ColumnGuess& reading : readings) {
    const auto& chosen = reading.column->choice.sensor;
    if (reading.is(Role::relative_humidity) && chosen && reading.leader != nullptr)
      reading.leader->channel->sensor = *chosen;
  }
  for (ColumnGuess& reading : readings) {
    if (reading.leader != nullptr) reading.channel->sensor = reading.leader->channel->sensor;
    if (reading.column->choice.sensor) reading.channel->sensor = *reading.column->choice.sensor;
  }
}

} // namespace

void pair_readings(ColumnGuesses& readings, Draft& draft) {
  Group temperatures = used(readings, Role::dry_bulb);
  Group humidities = used(readings, Role::relative_humidity);
  pair_by(&Sense::key, temperatures, humidities);
  pair_by(&Sense::plain_key, temperatures, humidities);
  const Group dew_points = used(readings, Role::dew_point);
  for (ColumnGuess* humidity : humidities) {
    if (humidity->column->filled() > 0) pair_leftover(*humidity, temperatures, dew_points, draft);
  }
  for (const Role role :
       {Role::wet_bulb, Role::dew_point, Role::absolute_humidity, Role::mixing_ratio})
    attach_others(readings, role, draft.findings);
  for (const Role role : {Role::pressure, Role::sea_level_pressure})
    attach_pressures(readings, role);
  name_sensors(readings);
}

} // namespace wetbulb::records
