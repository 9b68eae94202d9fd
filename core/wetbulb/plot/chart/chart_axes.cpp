#include "wetbulb/plot/chart/chart_axes.hpp"

#include <algorithm>
#include <cmath>

namespace wetbulb::plot {
namespace {

constexpr double tick_length = 4;

bool has_dew_scale(const Scene& scene) { return scene.shows_lines(Quantity::dew_point); }

Label title(Quantity quantity, const Units& units, Ink ink = Ink::text) {
  return {units.say(name_with_unit(quantity)), ink};
}

double widest(const std::vector<Tick>& ticks, const Labels& labels) {
  double width = 0;
  for (const Tick& tick : ticks) width = std::max(width, labels.width(tick.label));
  return width;
}

/// One edge of the frame, and the way out of it.
struct Edge {
  double position;
  Side outwards;

  [[nodiscard]] Point at(double pixel, double out = 0) const {
    return outwards.x != 0 ? Point{position + outwards.x * out, pixel}
                           : Point{pixel, position + outwards.y * out};
  }
};

void draw_scale(Svg& svg, Labels& labels, const std::vector<Tick>& ticks, const Scale& scale,
                const Edge& edge, Ink ink) {
  std::vector<Path> marks;
  for (const Tick& tick : ticks) {
    const double pixel = scale(tick.value);
    if (labels.place({tick.label, ink}, edge.at(pixel), edge.outwards, tick_length + 1)) {
      marks.push_back({edge.at(pixel), edge.at(pixel, tick_length)});
    }
  }
  svg.stroke(marks, {ink});
}

/// Round dew points at their mixing ratios, thinned where the scale crowds towards dry air.
std::vector<Tick> dew_point_ticks(const Scene& scene, const Plane& plane, double spacing) {
  const Model& model = scene.model;
  const Scale& scale = plane.moisture_scale();
  const double highest = model.saturation_temperature(plane.top_vapor_pressure(), Phase::water);
  const Dual saturation = model.saturation(highest, Phase::water);
  const double kelvin_per_pixel =
      saturation.value / saturation.slope / std::abs(scale.pixels.span());
  auto candidates = round_ticks({highest - 60, highest}, 2 * spacing * kelvin_per_pixel,
                                Dimension::temperature, model.units);
  std::vector<Tick> ticks;
  for (auto tick = candidates.rbegin(); tick != candidates.rend(); ++tick) {
    tick->value = model.mixing_ratio(model.saturation(tick->value, Phase::water).value);
    if (ticks.empty() || std::abs(scale(tick->value) - scale(ticks.back().value)) >= spacing)
      ticks.push_back(*tick);
  }
  return ticks;
}

} // namespace

std::vector<Tick> scale_ticks(const Scale& scale, double spacing, Dimension dimension,
                              const Units& units) {
  return round_ticks(scale.values, scale.values.span() * spacing / std::abs(scale.pixels.span()),
                     dimension, units);
}

Box frame_within(const Scene& scene, const Labels& labels, const Box& area) {
  const Units& units = scene.model.units;
  const double line = labels.line_height();
  const double spacing = scene.spec->canvas.tick_spacing();
  const bool mollier = scene.spec->layout == Layout::mollier;
  const double scale_length = std::max(40.0, mollier ? area.width() : area.height());
  const double moisture = widest(scale_ticks({{0, scene.top_mixing_ratio}, {0, scale_length}},
                                             spacing, Dimension::mass_ratio, units),
                                 labels);
  const double degrees =
      widest(scale_ticks({scene.dry_bulbs, {0, mollier ? area.height() : area.width()}}, spacing,
                         Dimension::temperature, units),
             labels);

  Box frame{0, area.top + 1.5 * line + 4, 0, area.bottom - 2 * line - tick_length - 5};
  if (mollier) {
    frame.left = degrees + tick_length + 5;
    frame.right = area.right - moisture / 2 - 4;
    if (has_dew_scale(scene)) frame.top += line / 2 + 2;
  } else {
    frame.left = has_dew_scale(scene) ? labels.width("−100") + tick_length + 2 : degrees / 2 + 4;
    frame.right = area.right - moisture - tick_length - 5;
  }
  frame.bottom = std::max(frame.bottom, frame.top + 20);
  return frame;
}

void draw_axes(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane) {
  const Units& units = scene.model.units;
  const Canvas& canvas = scene.spec->canvas;
  const Box& box = plane.box();
  const bool mollier = scene.spec->layout == Layout::mollier;
  const Edge left{box.left, {-1, 0}};
  const Edge bottom{box.bottom, {0, 1}};
  const double line = labels.line_height();
  const bool dew = has_dew_scale(scene);

  // Titles stand level, above the upright scales: they are easier to read than rotated ones.
  const double heading = box.top - line / 2 - 2 - (mollier && dew ? line / 2 + 4 : 0);
  labels.place(title(mollier ? Quantity::mixing_ratio : Quantity::dry_bulb, units),
               {(box.left + box.right) / 2, box.bottom + line + tick_length + 2}, {0, 1}, 0);
  if (mollier) {
    labels.place(title(Quantity::dry_bulb, units), {4, heading}, {1, -1}, 0);
  } else {
    labels.place(title(Quantity::mixing_ratio, units), {canvas.width - 3, heading}, {-1, -1}, 0);
  }
  if (dew)
    labels.place(title(Quantity::dew_point, units, Ink::muted),
                 {mollier ? canvas.width - 3 : 4, heading}, {mollier ? -1 : 1, -1}, 0);

  const double spacing = canvas.tick_spacing();
  const Scale& moisture = plane.moisture_scale();
  draw_scale(svg, labels,
             scale_ticks(plane.temperature_scale(), spacing, Dimension::temperature, units),
             plane.temperature_scale(), mollier ? left : bottom, Ink::text);
  draw_scale(svg, labels, scale_ticks(moisture, spacing, Dimension::mass_ratio, units), moisture,
             mollier ? bottom : Edge{box.right, {1, 0}}, Ink::text);
  if (dew) {
    svg.open_group(info(Quantity::dew_point).field);
    draw_scale(svg, labels, dew_point_ticks(scene, plane, mollier ? 0.8 * spacing : line + 2),
               moisture, mollier ? Edge{box.top, {0, -1}} : left, Ink::muted);
    svg.close_group();
  }
}

} // namespace wetbulb::plot
