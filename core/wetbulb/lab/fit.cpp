#include "wetbulb/lab/fit.hpp"

#include <algorithm>
#include <cmath>

namespace wetbulb {
namespace {

Error bad_rows(const FitSpec& spec, const Message& content) {
  return spec.units.error(ErrorCode::bad_data, "rows", content);
}

LabSetup setup_for(const FitSpec& spec, const LabRow& row, double radius) {
  return {{row.air_speed, radius, spec.emissivity},
          row.dry_bulb,
          spec.relative_humidity,
          1,
          spec.pressure,
          spec.units};
}

std::optional<Error> check_rows(const FitSpec& spec) {
  constexpr Input spread{
      "humidityUncertainty", words::name_humidity_uncertainty, Dimension::percent, {0, 50}};
  if (auto error = check(spread, spec.humidity_uncertainty, spec.units)) return error;
  if (spec.rows.size() < 3 || spec.rows.size() > 500) {
    return bad_rows(spec, words::fit_row_count{.count = spec.rows.size()});
  }
  for (std::size_t i = 0; i < spec.rows.size(); ++i) {
    const LabRow& row = spec.rows[i];
    const auto in_row = [&](const Message& message) {
      return bad_rows(spec, words::fit_in_row{.message = message, .row = i + 1});
    };
    if (auto error = check({{air_speed_input, row.air_speed},
                            {info(Quantity::dry_bulb), row.dry_bulb},
                            {info(Quantity::wet_bulb), row.wet_bulb}},
                           spec.units)) {
      return in_row(error->content);
    }
    if (row.wet_bulb > row.dry_bulb) return in_row(words::fit_columns_swapped);
    if (const auto valid = laboratory(setup_for(spec, row, 0.01)); !valid) return valid.error();
  }
  if (std::all_of(spec.rows.begin(), spec.rows.end(),
                  [&](const LabRow& row) { return row.air_speed == spec.rows[0].air_speed; })) {
    return bad_rows(spec, words::fit_one_speed);
  }
  return std::nullopt;
}

/// The sums of least squares at one radius, with slopes by its logarithm.
struct Sums {
  std::vector<double> residuals;
  double squares = 0;
  double gradient = 0;
  double curvature = 0;
  /// Of the slope by radius times that by RH.
  double coupling = 0;
};

Sums sums_at(const FitSpec& spec, double log_radius) {
  constexpr double step = -1e-5;
  Sums sums;
  for (const LabRow& row : spec.rows) {
    LabSetup setup = setup_for(spec, row, bulb_radius_input.range.clamp(std::exp(log_radius)));
    const double depression = wet_bulb_depression(setup);
    LabSetup drier = setup;
    drier.relative_humidity += setup.relative_humidity > 1 ? step : -step;
    const double by_humidity = (wet_bulb_depression(drier) - depression) /
                               (drier.relative_humidity - setup.relative_humidity);
    setup.bulb.bulb_radius *= std::exp(step);
    const double by_radius = (wet_bulb_depression(setup) - depression) / step;
    const double residual = sums.residuals.emplace_back(row.dry_bulb - row.wet_bulb - depression);
    sums.squares += residual * residual;
    sums.gradient -= residual * by_radius;
    sums.curvature += by_radius * by_radius;
    sums.coupling += by_radius * by_humidity;
  }
  return sums;
}

} // namespace

Result<RadiusFit> fit_bulb_radius(const FitSpec& spec) {
  if (auto error = check_rows(spec)) return *error;
  const Interval bracket{std::log(bulb_radius_input.range.low) + 1e-4,
                         std::log(bulb_radius_input.range.high)};
  const bool too_deep = sums_at(spec, bracket.low).gradient >= 0;
  if (too_deep || sums_at(spec, bracket.high).gradient <= 0) {
    return bad_rows(spec, too_deep ? words::fit_too_deep : words::fit_too_shallow);
  }
  // Gauss and Newton's step, kept in the bracket.
  const double log_radius = find_root(
      [&](double x) {
        const Sums sums = sums_at(spec, x);
        return Dual{sums.gradient, sums.curvature};
      },
      bracket, std::log(0.005));

  Sums sums = sums_at(spec, log_radius);
  const double radius = std::exp(log_radius);
  const double scatter = std::sqrt(sums.squares / static_cast<double>(spec.rows.size() - 1));
  // Five times what school thermometers are good to.
  if (scatter > 1) {
    const auto worst =
        std::max_element(sums.residuals.begin(), sums.residuals.end(),
                         [](double a, double b) { return std::abs(a) < std::abs(b); });
    return bad_rows(spec,
                    words::fit_contradiction{
                        .miss = arg::value(std::abs(*worst), Dimension::temperature_difference),
                        .row = static_cast<std::size_t>(worst - sums.residuals.begin()) + 1});
  }
  RadiusFit fit{radius, radius * scatter / std::sqrt(sums.curvature), 0, std::move(sums.residuals),
                scatter};
  fit.uncertainty = std::hypot(fit.scatter_uncertainty,
                               radius * spec.humidity_uncertainty * sums.coupling / sums.curvature);
  if (fit.uncertainty > radius / 2) {
    fit.warnings.push_back(spec.units.warning("loose-fit", "rows", words::fit_loose));
  }
  for (const LabRow& row : spec.rows) {
    fit.coefficients.push_back(laboratory(setup_for(spec, row, radius))->coefficient);
    for (const Warning& warning : ventilation_warnings({row.air_speed, radius}, spec.units)) {
      if (std::none_of(fit.warnings.begin(), fit.warnings.end(),
                       [&](const Warning& seen) { return seen.code == warning.code; }))
        fit.warnings.push_back(warning);
    }
  }
  return fit;
}

} // namespace wetbulb
