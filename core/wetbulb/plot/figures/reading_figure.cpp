#include "wetbulb/plot/figures/reading_figure.hpp"

#include "wetbulb/plot/canvas/scale.hpp"

namespace wetbulb {

Result<std::string> reading_figure(const Given& given, const plot::Canvas& canvas,
                                   const Units& units) {
  using namespace plot;
  const double dry = given.dry_bulb.value_or(no_value);
  const double wet = given.wet_bulb.value_or(no_value);
  if (auto error = check_size(canvas)) return *error;
  if (auto error = check({{info(Quantity::dry_bulb), dry}, {info(Quantity::wet_bulb), wet}}, units))
    return *error;
  Svg svg;
  Labels labels(svg, canvas);
  const Unit unit = units[Dimension::temperature];
  const Interval shown =
      rounded_outwards({std::min(dry, wet) - 0.6, std::max(dry, wet) + 0.6}, 5, unit);
  const Scale scale{shown, {canvas.height - 40, 2 * labels.line_height() + 6}};
  const double middle = canvas.width / 2;
  for (const double side : {-1.0, 1.0}) {
    const bool is_wet = side > 0;
    const double x = middle + 40 * side;
    const Point bulb{x, canvas.height - 18};
    const Ink ink = is_wet ? Ink::blue : Ink::amber;
    svg.outline({x - 6, scale.pixels.high - 8, x + 6, bulb.y}, {Ink::muted});
    if (is_wet) {
      svg.marker(bulb, Marker::dot, Ink::blue, 15);
      svg.marker(bulb, Marker::dot, Ink::paper, 13);
    }
    svg.fill(Box{x - 4, scale(is_wet ? wet : dry), x + 4, bulb.y}, ink);
    svg.marker(bulb, Marker::dot, ink, 10);
    for (const Tick& tick : round_ticks(shown, unit.size, Dimension::temperature, units)) {
      const bool is_fifth = std::fmod(std::round(unit.from_api(tick.value)), 5) == 0;
      svg.line({x - side * (is_fifth ? 26 : 16), scale(tick.value)},
               {x + side * 6, scale(tick.value)}, {Ink::text, is_fifth ? 1.2 : 0.6});
      if (is_fifth && is_wet)
        labels.place({tick.label, Ink::text}, {middle, scale(tick.value)}, {}, 0);
    }
    labels.place(
        {units.say(is_wet ? words::figure_balance_wet : words::figure_balance_dry), ink, true},
        {x - side * 18, scale.pixels.high - 10}, {is_wet ? 1 : -1, -1}, 0);
  }
  labels.place({std::string(unit.symbol), Ink::text}, {middle, canvas.height - 18}, {}, 0);
  return svg.document(canvas.width, canvas.height, units.say(words::exercise_figure),
                      units.say(words::exercise_figure_description{
                          .dry = arg::round_value(dry, Dimension::temperature),
                          .wet = arg::round_value(wet, Dimension::temperature)}));
}

} // namespace wetbulb
