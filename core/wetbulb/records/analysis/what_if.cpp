#include "wetbulb/records/analysis/what_if.hpp"

#include <algorithm>

#include "wetbulb/records/analysis/lookup.hpp"

namespace wetbulb {
namespace {

using namespace records;

constexpr double dry_air_gas_constant = 287.042;
/// In Wh for each m³ of air and each kelvin.
constexpr double air_heat_capacity = 0.34;
/// In kWh for each litre that is evaporated.
constexpr double latent_heat = 0.68;

bool changes_temperature(ChangeKind kind) {
  return kind == ChangeKind::thermostat || kind == ChangeKind::humidistat;
}

std::optional<Error> check(const RoomChange& change, const Units& units) {
  constexpr Input thermostat{"dryBulb", words::name_thermostat, Dimension::temperature, {-30, 50}};
  constexpr Input humidity{
      "relativeHumidity", words::name_set_humidity, Dimension::percent, {0, 100}};
  constexpr Input heated{"lowest", words::name_heated_range, Dimension::temperature,
                         temperature_range};
  constexpr Input air_flow{"airFlow", words::name_air_flow, Dimension::plain, {0, 1e8}};
  constexpr Input volume{"volume", words::name_what_if_volume, Dimension::volume, {0, 1e7}};
  constexpr Input air_changes{
      "airChanges", words::name_what_if_air_changes, Dimension::plain, {0, 100}};
  constexpr Input heat_loss{"heatLoss", words::name_heat_loss, Dimension::plain, {0, 1e7}};
  const bool is_thermostat = change.kind == ChangeKind::thermostat;
  if (change.kind == ChangeKind::humidistat && change.lowest != change.highest) {
    if (auto error = check_limits(heated, {change.lowest, change.highest}, units)) return error;
  }
  return wetbulb::check({{is_thermostat ? thermostat : humidity,
                          is_thermostat ? change.dry_bulb : change.relative_humidity},
                         {heated, change.lowest},
                         {air_flow, change.air_flow.value_or(0)},
                         {volume, change.volume.value_or(0)},
                         {air_changes, change.air_changes.value_or(0)},
                         {heat_loss, change.heat_loss.value_or(0)}},
                        units);
}

/// Makes the change to one reading after another.
class Changer {
public:
  Changer(const RoomChange& change, const Model& model, const Track& outdoors)
      : change_(change), model_(model), outdoors_(outdoors) {}

  /// What needs the quantity that a reading lacks is left as it was.
  Climate changed(const Climate& air, double time) {
    const double held = change_.relative_humidity;
    const auto [dry_bulb, humidity] = air;
    if (change_.kind == ChangeKind::dehumidifier)
      return {dry_bulb, humidity > held ? held : humidity};
    if (change_.kind == ChangeKind::humidifier)
      return {dry_bulb, humidity < held ? held : humidity};
    if (change_.kind == ChangeKind::wider_limits || std::isnan(dry_bulb)) return air;
    const double now =
        change_.kind == ChangeKind::thermostat
            ? std::min(dry_bulb, std::fmax(change_.dry_bulb, outdoors_.between_at(time)))
            : heated_by_humidistat(air);
    if (now == dry_bulb) return air;
    const double then = humidity * model_.saturated(dry_bulb) / model_.saturated(now);
    // The rest condenses.
    return {now, then > 100 ? 100 : then};
  }

  [[nodiscard]] bool knows_outdoors(double time) { return !std::isnan(outdoors_.between_at(time)); }

  /// In kg for each m³ of the room's air.
  [[nodiscard]] double water_added(const Climate& air, double humidity) const {
    const double saturated = model_.saturated(air.dry_bulb);
    const double vapor = saturated * air.relative_humidity / 100;
    const double dry_air =
        (model_.pressure - vapor) / (dry_air_gas_constant * (air.dry_bulb + zero_celsius));
    return dry_air * (model_.mixing_ratio(saturated * humidity / 100) - model_.mixing_ratio(vapor));
  }

private:
  [[nodiscard]] double heated_by_humidistat(const Climate& air) const {
    double wanted = air.dry_bulb;
    if (air.relative_humidity > change_.relative_humidity && air.dry_bulb < change_.highest) {
      const double saturated =
          model_.saturated(air.dry_bulb) * air.relative_humidity / change_.relative_humidity;
      wanted =
          saturated < model_.pressure
              ? std::fmin(model_.saturation_temperature(saturated, Phase::water), change_.highest)
              : change_.highest;
    }
    return std::max({air.dry_bulb, wanted, change_.lowest});
  }

  const RoomChange& change_;
  const Model& model_;
  Lookup outdoors_;
};

/// `water` is in kg·h for each m³.
void add_energy(Loads& loads, double water, const RoomChange& change) {
  const double air_flow = change.air_flow.value_or(change.volume.value_or(no_value) *
                                                   change.air_changes.value_or(no_value));
  if (changes_temperature(change.kind)) {
    const double conductance = change.heat_loss.value_or(no_value) + air_heat_capacity * air_flow;
    loads.kilowatt_hours = conductance * loads.degree_hours / 1000;
  } else if (change.kind != ChangeKind::wider_limits) {
    loads.litres = air_flow * water;
    loads.kilowatt_hours = latent_heat * loads.litres;
  }
}

Loads change_tracks(Record& record, Changer& changer, const RoomChange& change, Interval period) {
  Track& temperature = record.dry_bulb;
  Track& humidity = record.relative_humidity;
  const bool is_in_step = temperature.time == humidity.time;
  std::vector<double> temperatures = temperature.value;
  std::vector<double> humidities = humidity.value;
  Lookup other_humidity(humidity);
  Lookup other_temperature(temperature);
  Loads loads;
  double hours = 0;
  double water = 0;
  const bool heats = changes_temperature(change.kind);
  for (std::size_t i = 0; heats && i < temperatures.size(); ++i) {
    const double time = temperature.time[i];
    const Climate now = changer.changed(
        {temperatures[i], is_in_step ? humidities[i] : other_humidity.standing_at(time)}, time);
    const double weight = period.contains(time) ? temperature.weight[i] / ms_per_hour : 0;
    hours += weight;
    loads.degree_hours += weight * (now.dry_bulb - temperatures[i]);
    if (now.dry_bulb < temperatures[i] && !changer.knows_outdoors(time))
      loads.without_outdoors += weight;
    temperatures[i] = now.dry_bulb;
    if (is_in_step) humidities[i] = now.relative_humidity;
  }
  for (std::size_t i = 0; !(heats && is_in_step) && i < humidities.size(); ++i) {
    const double time = humidity.time[i];
    const Climate air{other_temperature.standing_at(time), humidities[i]};
    humidities[i] = changer.changed(air, time).relative_humidity;
    if (!heats && humidities[i] != air.relative_humidity && period.contains(time) &&
        !std::isnan(air.dry_bulb))
      water += humidity.weight[i] / ms_per_hour * changer.water_added(air, humidities[i]);
  }
  temperature.value = std::move(temperatures);
  humidity.value = std::move(humidities);
  if (hours > 0) loads.without_outdoors *= 100 / hours;
  add_energy(loads, water, change);
  return loads;
}

Result<Track> outdoor_temperature(const RoomChange& change, const Units& units) {
  if (!change.outdoors || change.kind != ChangeKind::thermostat) return Track{};
  if (auto error = wetbulb::check(*change.outdoors, units)) return *error;
  const Series& series = *change.outdoors;
  if (std::is_sorted(series.time.begin(), series.time.end()))
    return make_track(series.time, series.dry_bulb);
  return record_of(series, {}).dry_bulb;
}

std::optional<Error> widen_limits(ReportSpec& spec, double points) {
  if (!spec.limits) return std::nullopt;
  auto guideline = resolve_limits(*spec.limits, spec.options.units);
  if (!guideline) return guideline.error();
  Interval& humidity = guideline->relative_humidity;
  humidity = {std::max(0.0, humidity.low - points), std::min(100.0, humidity.high + points)};
  if (auto& season = guideline->humidity_season)
    season = {season->low - points, season->high + points};
  spec.limits = *guideline;
  return std::nullopt;
}

} // namespace

Result<Loads> records::apply(const RoomChange& change, Record& record, ReportSpec& spec) {
  const Units& units = spec.options.units;
  if (auto error = check(change, units)) return *error;
  const auto model = model_for(spec);
  if (!model) return model.error();
  const auto outdoors = outdoor_temperature(change, units);
  if (!outdoors) return outdoors.error();
  if (change.kind == ChangeKind::wider_limits) {
    if (auto error = widen_limits(spec, change.relative_humidity)) return *error;
    return Loads{};
  }
  Changer changer(change, *model, *outdoors);
  return change_tracks(record, changer, change, spec.period);
}

Result<WhatIf> what_if(const Series& series, const RoomChange& change, const ReportSpec& spec) {
  auto record = checked_record(series, spec);
  if (!record) return record.error();
  ReportSpec changed = spec;
  const auto loads = apply(change, *record, changed);
  if (!loads) return loads.error();
  WhatIf result{*loads, series};
  Series& rows = result.series;
  rows.name = spec.options.units.say(words::what_if_name{.name = series.name});
  Lookup temperature(record->dry_bulb);
  Lookup humidity(record->relative_humidity);
  const Periods excluded(spec.exclusions);
  for (std::size_t row = 0; row < rows.time.size(); ++row) {
    const double time = rows.time[row] = shifted(series.time[row], spec);
    const auto take = [&](double& value, Lookup& lookup) {
      if (!std::isnan(value)) value = excluded.contains(time) ? no_value : lookup.standing_at(time);
    };
    take(rows.dry_bulb[row], temperature);
    take(rows.relative_humidity[row], humidity);
  }
  return result;
}

} // namespace wetbulb
