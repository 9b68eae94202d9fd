#include "wetbulb/plot/chart/chart_marks.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

constexpr double point_radius = 5;

Box around(Point at) { return Box{at.x, at.y, at.x, at.y}.grown(point_radius - 1); }
bool in_view(const Plane& plane, Point at) { return plane.box().grown(0.01).contains(at); }

bool is_whole(const ChartSpec& spec) { return spec.construction_steps.value_or(5) >= 5; }

Message in_words(const Values& air) {
  return words::chart_air{.dry_bulb = arg::value(air.dry_bulb, Dimension::temperature),
                          .humidity = arg::value(air.relative_humidity, Dimension::percent)};
}

/// The states within one standard uncertainty of both readings taken together.
Path uncertainty_outline(const Scene& scene, const Plane& plane) {
  const Pair pair = *given_pair(*scene.spec->reading);
  const Values& spread = *scene.reading->uncertainty;
  const Point centre = plane.at(*scene.reading);
  const auto axis = [&](Line Pair::*member) {
    // A small step, taken whichever way stays in possible air, and scaled up.
    for (const double step : {1e-3, -1e-3}) {
      Pair moved = pair;
      (moved.*member).value += step * spread[(pair.*member).quantity];
      const auto air = find_air(scene.model, moved);
      if (air && air->bulb == scene.reading->bulb)
        return Point{(plane.at(*air).x - centre.x) / step, (plane.at(*air).y - centre.y) / step};
    }
    return Point{};
  };
  const Point a = axis(&Pair::first);
  const Point b = axis(&Pair::second);
  Path outline;
  // Turning by a 32nd of a circle each time spares the bytes of sine and cosine.
  constexpr Point turn{0.9807852804032304, 0.19509032201612825};
  Point round{1, 0};
  for (int i = 0; i <= 32; ++i) {
    outline.push_back(
        {centre.x + a.x * round.x + b.x * round.y, centre.y + a.y * round.x + b.y * round.y});
    round = {round.x * turn.x - round.y * turn.y, round.x * turn.y + round.y * turn.x};
  }
  return outline;
}

/// The first `steps` of the construction, up to the RH.
void draw_steps(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane,
                std::size_t steps) {
  const Model& model = scene.model;
  const Air& air = *scene.reading;
  const Units& units = model.units;
  const Point wet = plane.at_vapor(air.wet_bulb, model.saturation(air.wet_bulb, air.bulb).value);
  const auto line = [&](const Path& path) {
    svg.stroke(clip(path, plane.box().grown(0.01)), {Ink::accent, 2});
  };
  const auto mark = [&](Point at, Marker shape, const std::string& text, Side side) {
    if (!in_view(plane, at)) return;
    svg.marker(at, shape, Ink::accent, 4);
    labels.place_near({text, Ink::accent, true, true}, at, plane.box(), side);
  };
  if (steps == 0) return;
  svg.open_group("steps", static_cast<double>(steps));
  if (steps >= 2) line({plane.at(air.wet_bulb, 0), wet});
  if (steps >= 3) {
    line(plane.trace({Quantity::wet_bulb, air.wet_bulb}, {air.wet_bulb, air.dry_bulb}));
    line({plane.at(air.dry_bulb, 0), plane.at(air)});
  }
  if (steps >= 4)
    svg.stroke(plane.visible({Quantity::relative_humidity, air.relative_humidity}),
               {Ink::accent, 1.6, "6 3"});
  mark(steps >= 2 ? wet : plane.at(air.wet_bulb, 0), Marker::ring,
       units.say(words::chart_wet{.temperature = arg::value(air.wet_bulb, Dimension::temperature)}),
       {-1, -1});
  if (steps >= 3)
    mark(plane.at(air), Marker::dot,
         steps >= 4 ? units.show(air.relative_humidity, Dimension::percent)
                    : units.show(air.dry_bulb, Dimension::temperature),
         {1, -1});
  svg.close_group();
}

/// The construction of Corpart et al. (2024), Fig. 3.
void draw_reading(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane) {
  const Model& model = scene.model;
  const Air& air = *scene.reading;
  const Box& box = plane.box();
  const Point point = plane.at(air);
  const double surface = model.saturation(air.wet_bulb, air.bulb).value;
  const Point wet = plane.at_vapor(air.wet_bulb, surface);

  Path path{plane.at(air.wet_bulb, 0)};
  sample(
      path,
      [&](double t) {
        return plane.at_vapor(t, model
                                     .vapor_pressure_on(Quantity::wet_bulb, constant(air.wet_bulb),
                                                        constant(t), air.bulb)
                                     .value);
      },
      {air.wet_bulb, air.dry_bulb}, box);
  path.push_back(plane.at(air.dry_bulb, 0));
  svg.open_group("reading");
  svg.stroke(clip(path, box.grown(0.01)), {Ink::accent, 1.6});

  // The level line ends on the curve that is drawn, which below freezing may be that of ice.
  const bool frost = model.saturation_over == Phase::ice && air.frost_point < 0;
  const double condensing = frost ? air.frost_point : air.dew_point;
  const Point dew =
      plane.at(std::isnan(condensing) ? coldest_dew_point : condensing, air.mixing_ratio);
  const bool mollier = scene.spec->layout == Layout::mollier;
  svg.stroke(clip({dew, plane.at(plane.dry_bulbs().high + 1, air.mixing_ratio)}, box.grown(0.01)),
             {Ink::accent, 1.6, "2 3"});
  if (mollier) svg.stroke(clip({dew, {dew.x, box.bottom}}, box), {Ink::accent, 0.8, "2 3"});
  if (scene.reading->uncertainty) {
    svg.open_group("uncertainty");
    const Path outline = uncertainty_outline(scene, plane);
    svg.fill(clip_outline(outline, box), Ink::accent, 0.25);
    svg.stroke(clip(outline, box), {Ink::accent, 0.8});
    svg.close_group();
  }
  for (const Point on_curve : {wet, dew}) {
    if (in_view(plane, on_curve)) svg.marker(on_curve, Marker::ring, Ink::accent, 3.5);
  }
  if (in_view(plane, point)) svg.marker(point, Marker::dot, Ink::accent, 3.2);
  svg.close_group();

  const Units& units = model.units;
  const auto name = [&](std::string text, Point at, Side side, bool bold = false) {
    const Label label{std::move(text), Ink::accent, bold, true};
    if (in_view(plane, at)) labels.place_near(label, at, box, side);
  };
  labels.reserve(around(point).grown(8));
  name(units.show(air.relative_humidity, Dimension::percent), point, {1, -1}, true);
  const Side beyond = mollier ? Side{1, 1} : Side{-1, -1};
  const Argument condenses_at = arg::value(condensing, Dimension::temperature);
  name(frost ? units.say(words::chart_frost{.temperature = condenses_at})
             : units.say(words::chart_dew{.temperature = condenses_at}),
       dew, beyond);
  name(units.say(words::chart_wet{.temperature = arg::value(air.wet_bulb, Dimension::temperature)}),
       wet, beyond);
  const Label ratio{units.show(air.mixing_ratio, Dimension::mass_ratio), Ink::accent, false, true};
  if (in_view(plane, point))
    labels.place(ratio, mollier ? Point{point.x, box.bottom} : Point{box.right, point.y},
                 mollier ? Side{1, -1} : Side{-1, 1}, 2, box);
}

void draw_arrow(Svg& svg, Labels& labels, const Plane& plane, Point from, Point to) {
  if (distance(from, to) < 2 * point_radius) return;
  const Point tip = between(to, from, point_radius / distance(from, to));
  // Labels keep off both ends of it.
  for (const double from_end : {6.0, 14.0, 22.0}) {
    const double share = std::min(0.5, from_end / distance(from, tip));
    for (const double at : {share, 1 - share}) labels.reserve(around(between(from, tip, at)));
  }
  svg.open_group("arrow");
  svg.stroke(clip({from, between(tip, from, std::min(1.0, 6 / distance(from, tip)))},
                  plane.box().grown(0.01)),
             {Ink::accent, 2});
  if (in_view(plane, tip)) svg.arrowhead(from, tip, Ink::accent);
  svg.close_group();
}

std::string describe(const Scene& scene, const Plane& plane) {
  const Units& units = scene.model.units;
  const ChartSpec& spec = *scene.spec;
  const Argument low = arg::round_value(scene.dry_bulbs.low, Dimension::temperature);
  const Argument high = arg::round_value(scene.dry_bulbs.high, Dimension::temperature);
  std::string text = spec.layout == Layout::mollier
                         ? units.say(words::chart_describe_mollier{
                               .conditions = scene.conditions(), .high = high, .low = low})
                         : units.say(words::chart_describe_carrier{
                               .conditions = scene.conditions(), .high = high, .low = low});
  const auto add = [&](const Message& sentence) { text.append(" ").append(units.say(sentence)); };
  const auto mention = [&](const Term& name, const Air& air) {
    if (in_view(plane, plane.at(air)))
      return add(words::chart_describe_point{.air = in_words(air), .name = name});
    add(words::chart_describe_off_chart{.air = in_words(air), .name = name});
  };
  if (scene.reading && is_whole(spec)) mention(words::chart_reading, *scene.reading);
  constexpr std::size_t most_mentioned = 12;
  for (std::size_t i = 0; i < std::min(scene.points.size(), most_mentioned); ++i)
    mention(spec.points[i].label.empty() ? words::chart_point : Term(spec.points[i].label),
            scene.points[i]);
  for (std::size_t i = 0; i < std::min(spec.arrows.size(), most_mentioned); ++i) {
    add(words::chart_describe_arrow{.from = in_words(scene.arrow_ends[2 * i]),
                                    .to = in_words(scene.arrow_ends[2 * i + 1])});
  }
  for (const ChartZone& zone : spec.zones)
    add(zone.label.empty() ? Message(words::chart_describe_zone)
                           : words::chart_describe_named_zone{.name = zone.label});
  return text;
}

} // namespace

ChartMarks draw_marks(const Scene& scene, const ChartFrame& frame) {
  const ChartSpec& spec = *scene.spec;
  const Plane plane(scene, frame.plot);
  Svg svg(spec.print);
  Svg lettering(spec.print);
  Labels labels(lettering, spec.canvas, frame.labels);
  ChartMarks marks{.description = describe(scene, plane)};

  svg.open_group("marks");
  for (const Air& air : scene.points) labels.reserve(around(plane.at(air)));
  if (scene.reading) {
    if (is_whole(spec)) {
      draw_reading(svg, labels, scene, plane);
    } else {
      draw_steps(svg, labels, scene, plane, *spec.construction_steps);
    }
    if (in_view(plane, plane.at(*scene.reading))) marks.reading = plane.at(*scene.reading);
  }
  for (std::size_t i = 0; i < spec.arrows.size(); ++i) {
    draw_arrow(svg, labels, plane, plane.at(scene.arrow_ends[2 * i]),
               plane.at(scene.arrow_ends[2 * i + 1]));
  }
  const auto name = [&](const std::string& text, Point at) {
    if (!text.empty() && in_view(plane, at))
      labels.place_near({text, Ink::text, true}, at, frame.plot);
  };
  for (std::size_t i = 0; i < spec.points.size(); ++i) {
    const Point at = plane.at(scene.points[i]);
    if (!in_view(plane, at)) continue;
    svg.open_group("point");
    svg.marker(at, Marker::ring, Ink::accent, point_radius);
    svg.close_group();
    name(spec.points[i].label, at);
  }
  for (std::size_t i = 0; i < spec.arrows.size(); ++i) {
    name(spec.arrows[i].label,
         between(plane.at(scene.arrow_ends[2 * i]), plane.at(scene.arrow_ends[2 * i + 1]), 0.5));
  }
  svg.append(lettering.markup());
  svg.close_group();
  marks.svg = svg.markup();
  return marks;
}

} // namespace wetbulb::plot
