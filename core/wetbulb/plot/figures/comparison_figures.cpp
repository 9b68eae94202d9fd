#include "wetbulb/plot/figures/comparison_figures.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/solve.hpp"
#include "wetbulb/conservation/transport.hpp"
#include "wetbulb/plot/canvas/figure.hpp"

namespace wetbulb {
namespace {

using namespace plot;

constexpr auto strokes = std::to_array<Stroke>({{Ink::accent, 1.8},
                                                {Ink::blue, 1.6, "6 3"},
                                                {Ink::amber, 1.6, "2 2"},
                                                {Ink::purple, 1.6, "9 3 2 3"},
                                                {Ink::green, 1.6, "13 4"},
                                                {Ink::text, 1.2, "4 2 1 2 1 2"},
                                                {Ink::muted, 1}});

} // namespace

Result<std::string> curves_figure(const CurvesFigureSpec& spec) {
  if (auto error = check_size(spec.canvas)) return *error;
  const bool ice = spec.over == Phase::ice;
  const Curve& reference = methods().front().curve(spec.over);
  std::vector<const Curve*> shown;
  std::vector<LegendEntry> legend;
  const auto add = [&](const Curve& curve, const Term& name) {
    legend.push_back({spec.units.say(name), strokes[shown.size() % strokes.size()]});
    shown.push_back(&curve);
  };
  for (const Method& method : methods()) {
    if (&method.curve(spec.over) != &reference) add(method.curve(spec.over), method.name);
  }
  if (ice) add(curves::padfield_ice_polynomial, words::figure_curves_polynomial);

  const Term title = ice ? words::figure_curves_ice : words::figure_curves_water;
  Figure figure({spec.canvas,
                 spec.units,
                 title,
                 {words::figure_temperature, Dimension::temperature,
                  ice ? Interval{-50, 0} : Interval{-30, 70}},
                 {words::figure_curves_departure, Dimension::percent,
                  ice ? Interval{-3, 4} : Interval{-2, 1.5}},
                 legend});
  figure.level(0, {Ink::muted});
  const double described_at = ice ? -20 : 20;
  Message departures;
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const auto departure = [&](double t) {
      return 100 * (shown[i]->at(t).value / reference.at(t).value - 1);
    };
    figure.curve(departure, legend[i].stroke);
    const Message item = words::figure_curves_item{
        .name = legend[i].text, .percent = arg::number(departure(described_at), 2)};
    departures = i == 0 ? item : words::join_items{.first = departures, .second = item};
  }
  return figure.finish(title,
                       words::figure_curves_description{
                           .departures = departures,
                           .temperature = arg::round_value(described_at, Dimension::temperature)});
}

Result<std::string> sea_level_figure(const SeaLevelFigureSpec& spec) {
  if (auto error = check_size(spec.canvas)) return *error;
  const auto air = solve(spec.reading, spec.options);
  if (!air) return air.error();
  const Units& units = spec.options.units;
  Model model = *make_model(spec.options);
  // The psychrometer equation is taken as it stands, since a chart's RH may even come out negative.
  const auto error_at = [&](double dry_bulb, double wet_bulb, double pressure) {
    const auto humidity = [&](double p) {
      model.pressure = p;
      return 100 * model.vapor_pressure_on({Quantity::wet_bulb, wet_bulb}, dry_bulb) /
             model.saturated(dry_bulb);
    };
    return humidity(standard_pressure) - humidity(pressure);
  };
  const auto own_error = [&](double pressure) {
    return error_at(air->dry_bulb, air->wet_bulb, pressure);
  };

  const std::array<Point, 3> readings{{{air->dry_bulb, air->wet_bulb}, {30, 25}, {6, 1}}};
  const Interval altitudes{0, 4500};
  std::vector<LegendEntry> legend;
  double worst = -1;
  for (const Point reading : readings) {
    const Argument dry = arg::round_value(reading.x, Dimension::temperature);
    const Argument wet = arg::round_value(reading.y, Dimension::temperature);
    legend.push_back({legend.empty()
                          ? units.say(words::figure_sea_level_yours{.dry = dry, .wet = wet})
                          : units.say(words::figure_sea_level_example{.dry = dry, .wet = wet}),
                      strokes[legend.size()]});
    worst = std::min(worst, error_at(reading.x, reading.y, pressure_at_altitude(altitudes.high)));
  }
  legend.push_back({units.say(words::figure_sea_level_cabins{
                        .high = arg::round_value(cabin_pressures.high, Dimension::pressure),
                        .low = arg::round_value(cabin_pressures.low, Dimension::pressure)}),
                    {Ink::green, 10}});
  Figure figure({spec.canvas,
                 units,
                 {},
                 {words::figure_sea_level_altitude, Dimension::length, altitudes},
                 {words::figure_sea_level_error, Dimension::plain, {1.05 * worst, -0.05 * worst}},
                 legend});
  const double low = altitude_at_pressure(cabin_pressures.high);
  const double high = altitude_at_pressure(cabin_pressures.low);
  figure.area({{low, 2 * worst}, {high, 2 * worst}, {high, -worst}, {low, -worst}}, Ink::green);
  for (std::size_t i = 0; i < readings.size(); ++i) {
    figure.curve(
        [&](double altitude) {
          return error_at(readings[i].x, readings[i].y, pressure_at_altitude(altitude));
        },
        strokes[i]);
  }
  const Argument lowest = arg::round_value(lowest_cabin_pressure, Dimension::pressure);
  figure.mark({altitude_at_pressure(lowest_cabin_pressure), own_error(lowest_cabin_pressure)},
              Marker::ring, Ink::accent,
              units.say(words::figure_sea_level_lowest_cabin{.pressure = lowest}));
  figure.mark({altitude_at_pressure(air->pressure), own_error(air->pressure)}, Marker::dot,
              Ink::accent, units.say(words::figure_sea_level_you));
  return figure.finish(
      words::figure_sea_level_title,
      words::figure_sea_level_description{.error = arg::number(own_error(lowest_cabin_pressure), 1),
                                          .pressure = lowest});
}

} // namespace wetbulb
