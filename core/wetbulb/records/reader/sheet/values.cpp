#include "wetbulb/records/reader/sheet/values.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

template <class Entry>
std::vector<double> within(RawSeries& raw, Role role, Interval range, Findings& findings) {
  std::size_t count = 0;
  double example = 0;
  for (double& value : raw[role]) {
    if (std::isnan(value) || range.contains(value)) continue;
    if (count++ == 0) example = raw.units[index_of(role)]->from_api(value);
    value = no_value;
  }
  // So many are no marks for missing values, but a wrong column, unit or scale.
  const Weight weight = 2 * count > raw[role].size() ? Weight::doubt : Weight::warning;
  if (count > 0)
    findings.push_back({weight, "implausible-values", "",
                        Entry{.count = count, .example = fixed_at_most(example, 2)}});
  return std::move(raw[role]);
}

std::vector<double> pressures(RawSeries& raw, std::optional<double> altitude, Findings& findings) {
  const bool is_station = !raw[Role::pressure].empty();
  std::vector<double>& values = raw[is_station ? Role::pressure : Role::sea_level_pressure];
  for (double& value : values) value = ground_pressures.contains(value) ? value : no_value;
  if (std::all_of(values.begin(), values.end(), [](double value) { return std::isnan(value); }))
    return {};
  if (is_station) return std::move(values);
  // The pressure changes an RH only if that comes from a wet bulb or a mixing ratio.
  const Weight weight = raw[Role::wet_bulb].empty() && raw[Role::mixing_ratio].empty()
                            ? Weight::note
                            : Weight::warning;
  if (!altitude) {
    findings.push_back({weight, "sea-level-pressure", "altitude", words::log_no_altitude});
    return {};
  }
  findings.push_back(
      {weight, "sea-level-pressure", "altitude",
       words::log_brought_to_altitude{.altitude = arg::round_value(*altitude, Dimension::length)}});
  for (double& value : values) value = pressure_from_report(value, *altitude);
  return std::move(values);
}

Message derivation(Quantity from, const Model& model, bool has_pressure) {
  if (from != Quantity::wet_bulb) return words::log_derived_from{.quantity = info(from).name};
  const Message instrument = model.psychrometer.description();
  if (has_pressure) return words::log_from_wet_bulb_and_pressure{.instrument = instrument};
  return words::log_from_wet_bulb{.instrument = instrument,
                                  .pressure = arg::value(model.pressure, Dimension::pressure)};
}

std::vector<double> derived_humidity(RawSeries& raw, const Series& series, const Model& site,
                                     Findings& findings) {
  constexpr auto sources = std::to_array<std::pair<Role, Quantity>>(
      {{Role::wet_bulb, Quantity::wet_bulb},
       {Role::dew_point, Quantity::dew_point},
       {Role::absolute_humidity, Quantity::absolute_humidity},
       {Role::mixing_ratio, Quantity::mixing_ratio}});
  const auto source = std::find_if(sources.begin(), sources.end(),
                                   [&](const auto& entry) { return !raw[entry.first].empty(); });
  if (source == sources.end() || series.dry_bulb.empty()) return {};
  const auto [role, quantity] = *source;
  std::vector<double>& values = raw[role];
  Model model = site;
  std::size_t impossible = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    model.pressure = series.pressure.empty() || !pressure_range.contains(series.pressure[i])
                         ? site.pressure
                         : series.pressure[i];
    if (!both_present(values[i], series.dry_bulb[i])) {
      values[i] = no_value;
      continue;
    }
    const auto air =
        find_air(model, {{Quantity::dry_bulb, series.dry_bulb[i]}, {quantity, values[i]}});
    values[i] = air ? air->relative_humidity : no_value;
    impossible += air ? 0U : 1U;
  }
  Message said = derivation(quantity, site, !series.pressure.empty());
  if (impossible > 0)
    said = words::join_sentences{.first = said,
                                 .second = words::log_impossible_air{.count = impossible}};
  findings.push_back({2 * impossible > values.size() ? Weight::doubt : Weight::warning,
                      "humidity-derived", "", said});
  return std::move(values);
}

} // namespace

Series interpret(RawSeries& raw, const Model& model, std::optional<double> altitude,
                 Findings& findings) {
  Series series{raw.name, std::move(raw.time)};
  series.dry_bulb =
      within<words::log_implausible_temperatures>(raw, Role::dry_bulb, temperature_range, findings);
  series.relative_humidity = within<words::log_implausible_humidities>(raw, Role::relative_humidity,
                                                                       logged_humidity, findings);
  series.pressure = pressures(raw, altitude, findings);
  const auto& humidity = series.relative_humidity;
  if (const auto over = static_cast<std::size_t>(std::count_if(
          humidity.begin(), humidity.end(), [](double value) { return value > 100; })))
    findings.push_back({Weight::warning, "humidity-over-100", "relativeHumidity",
                        words::log_over100{.count = over}});
  if (humidity.empty()) series.relative_humidity = derived_humidity(raw, series, model, findings);
  return series;
}

} // namespace wetbulb::records
