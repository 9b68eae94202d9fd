#include "wetbulb/plot/chart/chart_lines.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

struct LineStyle {
  Quantity quantity;
  Stroke stroke;
  /// Where labels go first, as a share of a line's length from its cold end.
  double label_share;
};

// Each has its own dashes, so that colour is never the only cue.
constexpr auto styles = std::to_array<LineStyle>({
    {Quantity::relative_humidity, {Ink::muted, 0.8}, 0.9},
    {Quantity::wet_bulb, {Ink::blue, 0.8, "5 3"}, 0},
    {Quantity::enthalpy, {Ink::amber, 0.8, "9 3 2 3"}, 0.72},
    {Quantity::specific_volume, {Ink::green, 0.8, "14 4"}, 0.86},
    {Quantity::absolute_humidity, {Ink::purple, 1.1, "1.5 3"}, 0.6},
});

/// The values of a family that cross the frame, about `spacing` pixels apart.
std::vector<Tick> family_values(const Scene& scene, const Plane& plane, Quantity quantity,
                                double spacing) {
  const Model& model = scene.model;
  const Interval dry_bulbs = plane.dry_bulbs();
  const double warm_vapor = std::min(plane.top_vapor_pressure(), model.saturated(dry_bulbs.high));
  const Air warmest = air_at(model, dry_bulbs.high, warm_vapor);
  const double across = std::abs(plane.moisture_scale().pixels.span()) * warmest.mixing_ratio /
                        scene.top_mixing_ratio;
  if (quantity == Quantity::relative_humidity) {
    // Finer steps than 10 % are for paper, and for a frame that shows only dry air.
    const double finest = scene.spec->print || warmest.relative_humidity < 25 ? 5 : 10;
    const double step =
        std::clamp(1.6 * warmest.relative_humidity * spacing / across, finest, 20.0);
    return round_ticks({1e-3, 99.9}, step, Dimension::percent, model.units);
  }
  Interval values{air_at(model, dry_bulbs.low, 0)[quantity], warmest[quantity]};
  double pixels = across;
  if (quantity == Quantity::absolute_humidity) {
    values = {1e-3 * values.high,
              values.high * (dry_bulbs.high + zero_celsius) / (dry_bulbs.low + zero_celsius)};
  } else {
    pixels = 0.8 * distance(plane.at(dry_bulbs.low, 0), plane.at(warmest));
  }
  return round_ticks(values, values.span() * spacing / std::max(pixels, spacing),
                     info(quantity).dimension, model.units);
}

struct DrawnLine {
  const LineStyle* style;
  std::string text;
  Path path;
  bool is_saturation;
};

void label_line(Labels& labels, const Scene& scene, const Plane& plane, const DrawnLine& line) {
  const Label label{line.text, line.style->stroke.ink, false, true};
  // Wet bulbs are read where they meet saturation, in the empty space beyond the curve.
  const Side beyond = scene.spec->layout == Layout::mollier ? Side{1, 1} : Side{-1, -1};
  if (line.is_saturation) {
    for (const double share : {0.93, 0.87, 0.8, 0.7, 0.1}) {
      if (labels.place({line.text, Ink::text}, along(line.path, share), beyond, 0.5, plane.box()))
        break;
    }
    return;
  }
  if (line.style->label_share == 0) {
    const bool meets_curve = plane.box().grown(-0.5).contains(line.path.front());
    if (meets_curve &&
        labels.place({line.text, label.ink}, line.path.front(), beyond, 0.5, plane.box()))
      return;
  }
  if (length(line.path) < 2.5 * labels.width(line.text)) return;
  const double first = line.style->label_share == 0 ? 0.25 : line.style->label_share;
  for (const double offset : {0.0, -0.07, 0.05, -0.14, -0.22, 0.12, -0.32, -0.45}) {
    if (first + offset > 0.05 &&
        labels.place(label, along(line.path, first + offset), {}, 0, plane.box().grown(-1)))
      return;
  }
}

} // namespace

std::vector<LegendEntry> line_legend(const Scene& scene) {
  std::vector<LegendEntry> entries;
  for (const LineStyle& style : styles) {
    if (!scene.shows_lines(style.quantity)) continue;
    entries.push_back({scene.model.units.say(name_with_unit(style.quantity)), style.stroke});
  }
  if (scene.spec->options.uncertainty)
    entries.push_back({scene.model.units.say(words::chart_uncertainty), {Ink::accent, 10}});
  return entries;
}

void draw_lines(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane) {
  const ChartSpec& spec = *scene.spec;
  const double spacing =
      spec.print ? 17 : spec.canvas.font_size() * (spec.lines.size() > 3 ? 3.2 : 2.5);
  std::vector<DrawnLine> drawn;
  const auto draw = [&](const LineStyle& style, const Tick& tick, Stroke stroke) {
    const auto parts = plane.visible({style.quantity, tick.value});
    if (parts.empty()) return;
    svg.open_group(info(style.quantity).field, tick.value);
    if (spec.print) stroke.width *= 0.7;
    svg.stroke(parts, stroke);
    svg.close_group();
    const std::string_view sign = style.quantity == Quantity::relative_humidity ? "%" : "";
    drawn.push_back({&style, fill("{}{}", {tick.label, sign}), parts.back(),
                     style.quantity == Quantity::relative_humidity && tick.value == 100});
  };
  for (const LineStyle& style : styles) {
    if (!scene.shows_lines(style.quantity)) continue;
    const double room = style.label_share == 0 || style.quantity == Quantity::relative_humidity
                            ? spacing
                            : 1.5 * spacing;
    for (const Tick& tick : family_values(scene, plane, style.quantity, room))
      draw(style, tick, style.stroke);
  }
  draw(styles.front(), {100, "100"}, {Ink::text, 1.8});

  for (const bool wet_bulbs : {true, false}) {
    for (const DrawnLine& line : drawn) {
      if ((line.style->label_share == 0) == wet_bulbs) label_line(labels, scene, plane, line);
    }
  }
}

} // namespace wetbulb::plot
