#include "wetbulb/conservation/glance.hpp"

#include <cmath>

namespace wetbulb {
namespace {

std::vector<std::string> remarks_on(const Solution& air, const Given& given, const Model& model) {
  std::vector<std::string> remarks;
  if (given.wet_bulb && air.wet_bulb < 0)
    remarks.push_back(model.units.say(air.bulb == Phase::ice ? words::glance_bulb_iced
                                                             : words::glance_bulb_liquid));
  for (const Warning& warning : air.warnings) remarks.push_back(warning.message);
  if (given.wet_bulb && model.psychrometer.id == "still")
    remarks.push_back(model.units.say(words::glance_unventilated));
  return remarks;
}

std::optional<std::string> sea_level_remark(const Given& given, const Options& options) {
  const auto chart = sea_level_error(given, options);
  if (!chart || !chart->matters) return std::nullopt;
  const Units& units = options.units;
  if (std::isnan(chart->error)) return units.say(words::glance_no_sea_level_air);
  const Argument humidity = arg::value(chart->relative_humidity, Dimension::percent);
  const Argument points = words::meaning_points{
      .amount = arg::round_value(std::round(10 * std::abs(chart->error)) / 10, Dimension::percent)};
  if (chart->error < 0)
    return units.say(words::glance_sea_level_low{.humidity = humidity, .points = points});
  return units.say(words::glance_sea_level_high{.humidity = humidity, .points = points});
}

std::optional<Formatted> figure_of(const Solution& air, Quantity quantity, const Units& units) {
  if (std::isnan(air[quantity])) return std::nullopt;
  return format_value(air[quantity], info(quantity).dimension, units,
                      air.uncertainty ? (*air.uncertainty)[quantity] : 0);
}

} // namespace

Glance glance(const GlanceSpec& spec) {
  const Units& units = spec.options.units;
  Glance result{.other_scale = other_scale(spec.read, spec.options)};
  std::optional<Guideline> limits;
  if (spec.limits) {
    const auto resolved = resolve_limits(*spec.limits, units);
    if (resolved) {
      limits = *resolved;
    } else {
      result.limits_error = resolved.error();
    }
  }

  const auto given =
      spec.corrections ? corrected(spec.read, *spec.corrections, units) : Result<Given>(spec.read);
  if (given && spec.corrections) result.corrected = *given;
  const auto air = given ? solve(*given, spec.options) : Result<Solution>(given.error());
  if (!air) {
    result.error = air.error();
    return result;
  }

  const Model model = *make_model(spec.options, *given);
  result.air = *air;
  result.relative_humidity = figure_of(*air, Quantity::relative_humidity, units);
  result.dew_point = figure_of(*air, Quantity::dew_point, units);
  result.meaning = meaning_of(over_water(model, *air), limits, units);
  result.remarks = remarks_on(*air, *given, model);
  result.sea_level_remark = sea_level_remark(*given, spec.options);
  return result;
}

} // namespace wetbulb
