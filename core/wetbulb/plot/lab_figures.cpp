#include "wetbulb/plot/lab_figures.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/figure.hpp"

namespace wetbulb {
namespace {

using namespace plot;

Axis speed_axis(const LabFigureSpec& spec) {
  double fastest = std::max(10.0, spec.bulb.air_speed);
  for (const LabRow& row : spec.rows) {
    if (air_speed_input.range.contains(row.air_speed)) fastest = std::max(fastest, row.air_speed);
  }
  return {"Air speed", Dimension::speed, {0, fastest}};
}

std::string radius_text(const LabFigureSpec& spec, double radius) {
  return spec.units.show_round(radius, Dimension::radius);
}
std::string air_text(const LabFigureSpec& spec) {
  return fill("Air at {} and {} RH",
              {spec.units.show_round(spec.dry_bulb, Dimension::temperature),
               spec.units.show_round(spec.relative_humidity, Dimension::percent)});
}

} // namespace

Result<LabResult> laboratory_for(const LabFigureSpec& spec) {
  if (auto error = check_size(spec.canvas)) return *error;
  return laboratory(spec);
}

Result<std::string> coefficient_figure(const LabFigureSpec& spec) {
  const auto lab = laboratory_for(spec);
  if (!lab) return lab.error();
  constexpr double scale = 1e4;
  const auto for_radius = [&](double radius) {
    return [&, radius](double speed) {
      return scale *
             ventilated_coefficient({speed, radius, spec.bulb.emissivity}, constant(spec.dry_bulb))
                 .value;
    };
  };
  const Stroke own{Ink::accent, 2.5};
  const Stroke other{Ink::muted, 1};
  const Stroke limit{Ink::text, 1.2, "6 3"};
  Figure figure({spec.canvas,
                 spec.units,
                 air_text(spec),
                 speed_axis(spec),
                 {"Coefficient A, in 0.0001/K",
                  Dimension::plain,
                  {5.5, std::max(9.0, 1.05 * scale * lab->coefficient)}},
                 {{fill("Your bulb, {}", {radius_text(spec, spec.bulb.bulb_radius)}), own},
                  {"Other radii", other},
                  {"Limit at high speed", limit}}});
  figure.mark({spec.bulb.air_speed, scale * lab->coefficient}, Marker::dot, Ink::accent,
              spec.units.number(scale * lab->coefficient, 2));
  figure.level(scale * lab->limiting_coefficient, limit);
  double share = 0.9;
  for (const double radius : {0.05, 0.02, 0.01, 0.001})
    figure.curve(for_radius(radius), other, radius_text(spec, radius), share -= 0.08);
  figure.curve(for_radius(spec.bulb.bulb_radius), own);
  return figure.finish("Psychrometer coefficient against air speed",
                       fill("The coefficient falls with air speed, sooner for small bulbs, towards "
                            "{} × 0.0001/K. For this bulb it is {}.",
                            {spec.units.number(scale * lab->limiting_coefficient, 2),
                             spec.units.number(scale * lab->coefficient, 2)}));
}

Result<std::string> depression_figure(const LabFigureSpec& spec) {
  const auto lab = laboratory_for(spec);
  if (!lab) return lab.error();
  if (auto error = check(bulb_radius_input, spec.fitted_radius.value_or(0.01), spec.units))
    return *error;
  const auto for_radius = [&](double size) {
    return [&, size](double speed) {
      LabSetup setup = static_cast<const LabSetup&>(spec);
      setup.bulb = {speed, size, spec.bulb.emissivity};
      return wet_bulb_depression(setup);
    };
  };
  const Axis speeds = speed_axis(spec);
  const double deepest = std::max(1.0, for_radius(0.001)(speeds.range.high));
  const double radius = spec.fitted_radius.value_or(spec.bulb.bulb_radius);
  Interval depressions{std::min(0.7 * deepest, for_radius(radius)(0)), deepest};
  for (const LabRow& row : spec.rows) {
    if (std::abs(row.dry_bulb - row.wet_bulb) < temperature_range.span())
      depressions.include(row.dry_bulb - row.wet_bulb);
  }

  const Stroke own{Ink::accent, 2.5};
  std::vector<LegendEntry> legend{
      {fill("{}, {}", {spec.fitted_radius ? "Fit" : "Model", radius_text(spec, radius)}), own},
      {fill("Radii of {} to {}", {radius_text(spec, 0.001), radius_text(spec, 0.05)}),
       {Ink::green, 10}}};
  if (!spec.rows.empty())
    legend.push_back(
        {spec.simulated ? "Simulated data" : "Your data", {Ink::amber, 0}, Marker::square});
  Figure figure({spec.canvas,
                 spec.units,
                 air_text(spec),
                 speeds,
                 {"Wet-bulb depression", Dimension::temperature_difference,
                  padded({depressions.low, 1.03 * depressions.high}, 1,
                         Dimension::temperature_difference, spec.units)},
                 legend});
  figure.band(for_radius(0.05), for_radius(0.001), Ink::green);
  figure.curve(for_radius(radius), own);
  for (const LabRow& row : spec.rows)
    figure.mark({row.air_speed, row.dry_bulb - row.wet_bulb}, Marker::square, Ink::amber);
  std::string description = "The depression rises steeply at low speeds, then levels off.";
  if (spec.rows.empty()) {
    const std::string depression =
        spec.units.show(lab->depression, Dimension::temperature_difference);
    figure.mark({spec.bulb.air_speed, lab->depression}, Marker::dot, Ink::accent, depression);
    description += fill(" At {} it is {}.",
                        {spec.units.show_round(spec.bulb.air_speed, Dimension::speed), depression});
  }
  return figure.finish("Wet-bulb depression against air speed", description);
}

} // namespace wetbulb
