#include "wetbulb/plot/chart/chart_base.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/conservation/mould.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/chart/chart_axes.hpp"
#include "wetbulb/plot/chart/chart_lines.hpp"

namespace wetbulb::plot {
namespace {

void draw_grid(Svg& svg, const Scene& scene, const Plane& plane, double spacing, double width) {
  std::vector<Path> grid;
  const auto add = [&](const std::vector<Path>& parts) {
    grid.insert(grid.end(), parts.begin(), parts.end());
  };
  for (const Tick& tick :
       scale_ticks(plane.temperature_scale(), spacing, Dimension::temperature, scene.model.units))
    add(plane.isotherm(tick.value));
  for (const Tick& tick :
       scale_ticks(plane.moisture_scale(), spacing, Dimension::mass_ratio, scene.model.units)) {
    add(plane.visible({Quantity::mixing_ratio, tick.value}));
  }
  svg.open_group("grid");
  svg.stroke(grid, {Ink::grid, width});
  svg.close_group();
}

Path zone_outline(const Plane& plane, const ChartZone& zone) {
  // Cut well outside the frame, so that the cut draws no edge.
  const Interval beyond_frame{plane.dry_bulbs().low - 1, plane.dry_bulbs().high + 1};
  const Interval shown{beyond_frame.clamp(zone.dry_bulb.low),
                       beyond_frame.clamp(zone.dry_bulb.high)};
  Path outline = plane.trace({Quantity::relative_humidity, zone.relative_humidity.low}, shown);
  const Path upper = plane.trace({Quantity::relative_humidity, zone.relative_humidity.high},
                                 {shown.high, shown.low});
  outline.insert(outline.end(), upper.begin(), upper.end());
  if (!outline.empty()) outline.push_back(outline.front());
  return outline;
}

void draw_zones(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane) {
  for (const ChartZone& zone : scene.spec->zones) {
    const Path outline = zone_outline(plane, zone);
    const Path inside = clip_outline(outline, plane.box());
    if (inside.empty()) continue;
    svg.open_group("zone");
    svg.fill(inside, Ink::green, 0.14);
    svg.stroke(clip(outline, plane.box()), {Ink::green, 1.5});
    svg.close_group();
    const Point lowest = *std::max_element(inside.begin(), inside.end(), [](Point a, Point b) {
      return a.y + 0.3 * a.x < b.y + 0.3 * b.x;
    });
    if (!zone.label.empty()) labels.place_near({zone.label, Ink::green, true}, lowest, plane.box());
  }
}

void draw_mould_limit(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane) {
  Path path;
  const auto at = [&](double celsius) {
    return plane.at_vapor(celsius, scene.model.saturation(celsius, Phase::water).value *
                                       critical_humidity(celsius) / 100);
  };
  if (plane.dry_bulbs().high > 0)
    sample(path, at, {std::max(0.0, plane.dry_bulbs().low), plane.dry_bulbs().high}, plane.box());
  const auto parts = clip(path, plane.box());
  if (parts.empty()) return;
  svg.open_group("mould-limit");
  svg.stroke(parts, {Ink::amber, 2.2, "7 3"});
  svg.close_group();
  labels.place_near({scene.model.units.say(words::mould_limit), Ink::amber, true},
                    along(parts.back(), 0.7), plane.box(), {-1, -1});
}

/// One mark for each small cell that holds any state, so that a year of readings stays light.
void draw_cloud(Svg& svg, const Scene& scene, const Plane& plane, const std::vector<Climate>& cloud,
                Ink ink) {
  if (cloud.empty()) return;
  constexpr double cell = 3;
  const Box& box = plane.box();
  const auto columns = static_cast<std::size_t>(box.width() / cell) + 1;
  std::vector<bool> filled(columns * (static_cast<std::size_t>(box.height() / cell) + 1));
  std::vector<Path> marks;
  for (const Climate& air : cloud) {
    if (!temperature_range.contains(air.dry_bulb)) continue;
    const Point at = plane.at_vapor(air.dry_bulb, scene.model.saturated(air.dry_bulb) *
                                                      air.relative_humidity / 100);
    if (!box.contains(at)) continue;
    const std::size_t index = static_cast<std::size_t>((at.y - box.top) / cell) * columns +
                              static_cast<std::size_t>((at.x - box.left) / cell);
    if (!filled[index]) marks.push_back({{at.x - 1.1, at.y}, {at.x + 1.1, at.y}});
    filled[index] = true;
  }
  svg.open_group("cloud");
  svg.stroke(marks, {ink, 2.2, "", 0.5});
  svg.close_group();
}

} // namespace

ChartFrame draw_base(Svg& svg, const Scene& scene) {
  const ChartSpec& spec = *scene.spec;
  // Labels go on last, above every line.
  Svg lettering(spec.print);
  Labels labels(lettering, spec.canvas);
  double top = 3;
  if (spec.print)
    top = labels.paragraph(
        {scene.model.units.say(spec.layout == Layout::mollier ? words::chart_title_mollier
                                                              : words::chart_title_carrier),
         Ink::text, true},
        top);
  if (spec.with_conditions) top = labels.paragraph({scene.conditions()}, top);
  // The smallest charts give the legend's room to the lines.
  auto entries = spec.canvas.height < 240 ? std::vector<LegendEntry>{} : line_legend(scene);
  for (const ChartCloud& cloud : spec.clouds)
    entries.push_back({cloud.label, {cloud.ink, 0}, Marker::square});
  const double bottom = labels.legend(entries);

  const Plane plane(scene, frame_within(scene, labels, {0, top, spec.canvas.width, bottom}));
  if (spec.print) draw_grid(svg, scene, plane, 7, 0.35);
  draw_grid(svg, scene, plane, spec.canvas.tick_spacing(), spec.print ? 0.9 : 1);
  draw_axes(svg, labels, scene, plane);
  draw_cloud(svg, scene, plane, spec.cloud, Ink::accent);
  for (const ChartCloud& cloud : spec.clouds)
    draw_cloud(svg, scene, plane, cloud.climates, cloud.ink);
  draw_zones(svg, labels, scene, plane);
  if (spec.mould_limit) draw_mould_limit(svg, labels, scene, plane);
  draw_lines(svg, labels, scene, plane);
  svg.outline(plane.box(), {Ink::muted, 1});
  svg.append(lettering.markup());
  return {scene.range(), plane.box(), labels.taken()};
}

} // namespace wetbulb::plot
