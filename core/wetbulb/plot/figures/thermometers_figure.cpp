#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/canvas/scale.hpp"
#include "wetbulb/plot/figures/lab_figures.hpp"

namespace wetbulb {
namespace {

using namespace plot;

struct Drawing {
  Svg& svg;
  Labels& labels;
  const LabFigureSpec& spec;
  const LabResult& lab;

  [[nodiscard]] Argument milliwatts(double watts) const {
    return arg::number(1000 * watts, std::abs(lab.heat.evaporation) < 0.01 ? 2 : 1);
  }

  void thermometer(double x, const Scale& scale, double radius, double reading, bool wet) const {
    const Point bulb{x, scale.pixels.low + radius};
    const Ink ink = wet ? Ink::blue : Ink::amber;
    svg.outline({x - 5, scale.pixels.high, x + 5, bulb.y}, {Ink::muted});
    if (wet) {
      svg.marker(bulb, Marker::dot, Ink::blue, radius + 4);
      svg.marker(bulb, Marker::dot, Ink::paper, radius + 2);
    }
    svg.fill(Box{x - 3, scale(reading), x + 3, bulb.y}, ink);
    svg.marker(bulb, Marker::dot, ink, radius);
    labels.place(
        {spec.units.say(wet ? words::figure_balance_wet : words::figure_balance_dry), ink, true},
        {x, scale.pixels.high}, {0, -1});
    labels.place({spec.units.show(reading, Dimension::temperature), ink, true}, {x, scale(reading)},
                 {wet ? 1 : -1, 0}, 8);
  }

  void thermometers(const Box& area) const {
    const double line = labels.line_height();
    const double radius = 6 + 60 * std::sqrt(spec.bulb.bulb_radius);
    const double middle = (area.left + area.right) / 2 + 10;
    const Interval shown = rounded_outwards({lab.wet_bulb - 3, spec.dry_bulb + 2}, 10,
                                            spec.units[Dimension::temperature]);
    const Scale scale{shown, {area.bottom - 2 * radius - 8, area.top + line + 6}};
    thermometer(middle - 32, scale, radius, spec.dry_bulb, false);
    thermometer(middle + 32, scale, radius, lab.wet_bulb, true);
    for (const Tick& tick : round_ticks(shown, shown.span() * 1.3 * line / -scale.pixels.span(),
                                        Dimension::temperature, spec.units)) {
      labels.place({tick.label}, {middle, scale(tick.value)}, {}, 0);
      for (const double side : {-1.0, 1.0})
        svg.line({middle + side * 19, scale(tick.value)}, {middle + side * 27, scale(tick.value)},
                 {Ink::muted});
    }
    const Point tip{middle - 40 - radius, scale.pixels.low + radius};
    const double arrow_length =
        std::min(12 + 16 * std::sqrt(spec.bulb.air_speed), tip.x - area.left - 4);
    for (const double offset : {-7.0, 7.0}) {
      if (spec.bulb.air_speed == 0) break;
      svg.line({tip.x - arrow_length, tip.y + offset}, {tip.x - 4, tip.y + offset},
               {Ink::muted, 1.5});
      svg.arrowhead({tip.x - arrow_length, tip.y + offset}, {tip.x, tip.y + offset}, Ink::muted);
    }
    labels.place({spec.units.show_round(spec.bulb.air_speed, Dimension::speed)},
                 {tip.x, tip.y - 10}, {-1, -1}, 1);
  }

  /// Heat in above heat out, on one scale, so that they are seen to be equal.
  void balance(const Box& area) const {
    const HeatBalance& heat = lab.heat;
    const double line = labels.line_height();
    const double bar = 1.5 * line;
    const double top = (area.top + area.bottom) / 2 - bar - 2 * line;
    const double pixels_per_watt = heat.evaporation < -1e-12 ? area.width() / -heat.evaporation : 0;
    const double split = area.left + pixels_per_watt * heat.convection;
    labels.place({spec.units.say(words::figure_balance_heading), Ink::text}, {area.left, top},
                 {1, 1}, 0);
    const double bars = top + 2 * line + 4;
    labels.place(
        {spec.units.say(words::figure_balance_convection{.power = milliwatts(heat.convection)}),
         Ink::amber, true},
        {area.left, bars - 1}, {1, -1}, 0);
    labels.place(
        {spec.units.say(words::figure_balance_radiation{.power = milliwatts(heat.radiation)}),
         Ink::purple, true},
        {area.right, bars - 1}, {-1, -1}, 0);
    svg.fill(Box{area.left, bars, split, bars + bar}, Ink::amber);
    svg.fill(Box{split, bars, split + pixels_per_watt * heat.radiation, bars + bar}, Ink::purple);
    svg.line({split, bars}, {split, bars + bar}, {Ink::grid, 2});
    svg.fill(Box{area.left, bars + bar + 3, area.left - pixels_per_watt * heat.evaporation,
                 bars + 2 * bar + 3},
             Ink::blue);
    labels.place(
        {spec.units.say(words::figure_balance_evaporation{.power = milliwatts(heat.evaporation)}),
         Ink::blue, true},
        {area.left, bars + 2 * bar + 5}, {1, 1}, 0);
    labels.place({spec.units.say(words::figure_balance_sum{
                      .power = milliwatts(heat.evaporation + heat.convection + heat.radiation)}),
                  Ink::text, true},
                 {area.right, bars + 2 * bar + 5}, {-1, 1}, 0);
  }
};

} // namespace

Result<std::string> thermometers_figure(const LabFigureSpec& spec) {
  const auto lab = laboratory_for(spec);
  if (!lab) return lab.error();
  Svg svg;
  Labels labels(svg, spec.canvas);
  const Drawing drawing{svg, labels, spec, *lab};
  const auto [width, height] = spec.canvas;
  const bool wide = width >= 600;
  const double divide = wide ? 0.45 * width : height - 6.5 * labels.line_height() - 10;
  drawing.thermometers(wide ? Box{4, 4, divide, height - 4}
                            : Box{4, 4, width - 4, std::max(divide, 110.0)});
  drawing.balance(wide ? Box{divide + 10, 0, width - 6, height}
                       : Box{6, divide, width - 6, height});
  return svg.document(width, height, spec.units.say(words::figure_balance_title),
                      spec.units.say(words::figure_balance_description{
                          .convection = drawing.milliwatts(lab->heat.convection),
                          .dry_bulb = arg::value(spec.dry_bulb, Dimension::temperature),
                          .evaporation = drawing.milliwatts(-lab->heat.evaporation),
                          .radiation = drawing.milliwatts(lab->heat.radiation),
                          .wet_bulb = arg::value(lab->wet_bulb, Dimension::temperature)}));
}

} // namespace wetbulb
