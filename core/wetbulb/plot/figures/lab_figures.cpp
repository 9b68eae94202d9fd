#include "wetbulb/plot/figures/lab_figures.hpp"

#include <algorithm>

#include "wetbulb/plot/canvas/figure.hpp"

namespace wetbulb {
namespace {

using namespace plot;

Axis speed_axis(const LabFigureSpec& spec) {
  double fastest = std::max(10.0, spec.bulb.air_speed);
  for (const LabRow& row : spec.rows) {
    if (air_speed_input.range.contains(row.air_speed)) fastest = std::max(fastest, row.air_speed);
  }
  return {words::figure_air_speed, Dimension::speed, {0, fastest}};
}

Argument radius_of(double radius) { return arg::round_value(radius, Dimension::radius); }

Message air_text(const LabFigureSpec& spec) {
  return words::figure_lab_air{.dry_bulb = arg::round_value(spec.dry_bulb, Dimension::temperature),
                               .humidity =
                                   arg::round_value(spec.relative_humidity, Dimension::percent)};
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
                 {words::figure_coefficient_axis,
                  Dimension::plain,
                  {5.5, std::max(9.0, 1.05 * scale * lab->coefficient)}},
                 {{spec.units.say(
                       words::figure_coefficient_yours{.radius = radius_of(spec.bulb.bulb_radius)}),
                   own},
                  {spec.units.say(words::figure_coefficient_others), other},
                  {spec.units.say(words::figure_coefficient_limit), limit}}});
  figure.mark({spec.bulb.air_speed, scale * lab->coefficient}, Marker::dot, Ink::accent,
              spec.units.number(scale * lab->coefficient, 2));
  figure.level(scale * lab->limiting_coefficient, limit);
  double share = 0.9;
  for (const double radius : {0.05, 0.02, 0.01, 0.001})
    figure.curve(for_radius(radius), other, spec.units.show_round(radius, Dimension::radius),
                 share -= 0.08);
  figure.curve(for_radius(spec.bulb.bulb_radius), own);
  return figure.finish(words::figure_coefficient_title,
                       words::figure_coefficient_description{
                           .coefficient = arg::number(scale * lab->coefficient, 2),
                           .limit = arg::number(scale * lab->limiting_coefficient, 2)});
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
      {spec.fitted_radius
           ? spec.units.say(words::figure_depression_fit{.radius = radius_of(radius)})
           : spec.units.say(words::figure_depression_model{.radius = radius_of(radius)}),
       own},
      {spec.units.say(
           words::figure_depression_radii{.high = radius_of(0.05), .low = radius_of(0.001)}),
       {Ink::green, 10}}};
  if (!spec.rows.empty())
    legend.push_back({spec.units.say(spec.simulated ? words::figure_depression_simulated
                                                    : words::figure_depression_measured),
                      {Ink::amber, 0},
                      Marker::square});
  Figure figure({spec.canvas,
                 spec.units,
                 air_text(spec),
                 speeds,
                 {words::figure_depression_axis, Dimension::temperature_difference,
                  padded({depressions.low, 1.03 * depressions.high}, 1,
                         Dimension::temperature_difference, spec.units)},
                 legend});
  figure.band(for_radius(0.05), for_radius(0.001), Ink::green);
  figure.curve(for_radius(radius), own);
  for (const LabRow& row : spec.rows)
    figure.mark({row.air_speed, row.dry_bulb - row.wet_bulb}, Marker::square, Ink::amber);
  Message description = words::figure_depression_description;
  if (spec.rows.empty()) {
    const std::string depression =
        spec.units.show(lab->depression, Dimension::temperature_difference);
    figure.mark({spec.bulb.air_speed, lab->depression}, Marker::dot, Ink::accent, depression);
    description = words::figure_depression_description_at{
        .depression = arg::value(lab->depression, Dimension::temperature_difference),
        .speed = arg::round_value(spec.bulb.air_speed, Dimension::speed)};
  }
  return figure.finish(words::figure_depression_title, description);
}

} // namespace wetbulb
