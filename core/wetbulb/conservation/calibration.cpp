#include "wetbulb/conservation/calibration.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/conservation/salts.hpp"
#include "wetbulb/units/table.hpp"

namespace wetbulb {
namespace {

Result<CheckedPoint> reference_for(const HygrometerCheck& spec, const CheckPoint& point) {
  const Units& units = spec.options.units;
  // Real hygrometers overshoot.
  if (auto error = check({"reading", words::name_hygrometer_reading, Dimension::percent, {0, 110}},
                         point.reading, units))
    return *error;
  if (point.salt.has_value() == point.wet_bulb.has_value()) {
    return units.error(point.salt ? ErrorCode::conflict : ErrorCode::missing, "salt",
                       words::check_needs_reference);
  }
  if (point.salt) {
    const auto humidity = salt_humidity(*point.salt, point.dry_bulb, units);
    if (!humidity)
      return units.error(humidity.error().code,
                         humidity.error().field == "salt" ? "salt" : "dryBulb",
                         humidity.error().content);
    const Salt& salt = **find_entry(salts(), *point.salt, "salt", units);
    return CheckedPoint{
        .reading = point.reading,
        .reference = *humidity,
        .reference_uncertainty = salt.uncertainty,
        .source = units.say(words::join_about{.message = salt.source, .subject = salt.name})};
  }
  Given given = spec.site;
  given.dry_bulb = point.dry_bulb;
  given.wet_bulb = point.wet_bulb;
  Options options = spec.options;
  // Hygrometers read over water at every temperature.
  options.saturation_over = Phase::water;
  options.uncertainty =
      Given{.dry_bulb = spec.thermometer_uncertainty, .wet_bulb = spec.thermometer_uncertainty};
  const auto air = solve(given, options);
  if (!air) return air.error();
  return CheckedPoint{.reading = point.reading,
                      .reference = air->relative_humidity,
                      .reference_uncertainty =
                          coverage_factor * air->uncertainty->relative_humidity,
                      .source = units.say(make_model(options, given)->conditions(false))};
}

Correction correction(const std::vector<CheckedPoint>& points, double slope, double offset) {
  double worst = 0;
  for (const CheckedPoint& point : points)
    worst = std::max(worst, std::abs(slope * point.reading + offset - point.reference));
  return {slope, offset, worst};
}

std::optional<Correction> straight_line(const std::vector<CheckedPoint>& points,
                                        double mean_error) {
  double mean_reading = 0;
  Interval references{HUGE_VAL, -HUGE_VAL};
  for (const CheckedPoint& point : points) {
    mean_reading += point.reading / static_cast<double>(points.size());
    references.include(point.reference);
  }
  double covariance = 0;
  double variance = 0;
  for (const CheckedPoint& point : points) {
    covariance += (point.reading - mean_reading) * point.reference;
    variance += (point.reading - mean_reading) * (point.reading - mean_reading);
  }
  if (references.span() < 10 || covariance <= 0 || variance < 1) return std::nullopt;
  const double slope = covariance / variance;
  return correction(points, slope, mean_reading - mean_error - slope * mean_reading);
}

} // namespace

Result<Calibration> check_hygrometer(const HygrometerCheck& spec) {
  const Units& units = spec.options.units;
  if (auto error = check({"tolerance", words::name_tolerance, Dimension::percent, {0.1, 50}},
                         spec.tolerance, units))
    return *error;
  if (const auto model = make_model(spec.options, spec.site); !model) return model.error();
  if (spec.points.empty())
    return units.error(ErrorCode::missing, "points", words::check_needs_point);
  Calibration result;
  for (const CheckPoint& given : spec.points) {
    auto point = reference_for(spec, given);
    if (!point) return within(fill("points.{}", {count_text(result.points.size())}), point.error());
    point->error = point->reading - point->reference;
    point->verdict =
        verdict_for(std::abs(point->error) - spec.tolerance, point->reference_uncertainty);
    result.verdict = std::max(result.verdict, point->verdict);
    result.mean_error += point->error / static_cast<double>(spec.points.size());
    if (std::abs(point->error) > result.worst_error) result.signed_worst_error = point->error;
    result.worst_error = std::abs(result.signed_worst_error);
    result.points.push_back(*point);
  }
  result.by_offset = correction(result.points, 1, -result.mean_error);
  result.by_line = straight_line(result.points, result.mean_error);
  return result;
}

} // namespace wetbulb
