#include "wetbulb/plot/figures/chain_figure.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/chart/chart_base.hpp"
#include "wetbulb/plot/chart/chart_plane.hpp"

namespace wetbulb {
namespace {

using plot::Ink;
using plot::Path;
using plot::Point;

/// A place on the chart. Beyond saturation it is where the air would be if its fog were vapour.
struct Place {
  double dry_bulb = 0;
  double mixing_ratio = 0;
};

struct Leg {
  Air from;
  ChainStep step;
  /// What is mixed in.
  std::optional<Air> other;
};

struct Route {
  plot::Scene scene;
  Air start;
  std::vector<Leg> legs;
};

Result<Route> route_of(const ChartSpec& spec, Chain chain, const ChartRange* range) {
  auto scene = plot::make_scene(spec, range);
  if (!scene) return scene.error();
  chain.given.pressure = scene->model.pressure;
  chain.given.altitude = chain.given.sea_level_pressure = std::nullopt;
  const auto run = run_chain(chain, spec.options);
  if (!run) return run.error();
  Route route{std::move(*scene), run->start};
  for (std::size_t i = 0; i < run->steps.size(); ++i) {
    Leg leg{i == 0 ? run->start : run->steps[i - 1].air, run->steps[i]};
    if (leg.step.effect == StepEffect::mixes)
      leg.other = *solve_pair(route.scene.model, *given_pair(chain.steps[i].air.value_or(Given{})));
    route.legs.push_back(leg);
  }
  return route;
}

/// Water that is added or taken, and air that is mixed in, move the air along a straight line in
/// enthalpy and mixing ratio: ASHRAE Fundamentals (2021), ch. 1, section 10.
Place along_line(const Model& model, const Air& from, const StepResult& to, double share) {
  const double water = std::lerp(from.mixing_ratio, to.air.mixing_ratio + to.fog, share);
  const double enthalpy =
      std::lerp(from.enthalpy, to.air.enthalpy + to.fog * deposit_enthalpy(to.air.dry_bulb), share);
  const auto surplus = [&](double celsius) {
    return Dual{model.enthalpy(celsius, water) - enthalpy, 0};
  };
  return {find_root(surplus, temperature_range, from.dry_bulb), water};
}

std::string in_words(const Units& units, const Message& name, const Air& air) {
  return units.say(words::chart_describe_point{
      .air = Message(
          words::chart_air{.dry_bulb = arg::value(air.dry_bulb, Dimension::temperature),
                           .humidity = arg::value(air.relative_humidity, Dimension::percent)}),
      .name = name});
}

class Painter {
public:
  Painter(const Route& route, const ChartFrame& frame)
      : route_(route), model_(route.scene.model), plane_(route.scene, frame.plot),
        svg_(route.scene.spec->print), lettering_(route.scene.spec->print),
        labels_(lettering_, route.scene.spec->canvas, frame.labels),
        radius_(0.9 * route.scene.spec->canvas.font_size()) {}

  ChartMarks paint() {
    const Point start = plane_.at(route_.start);
    ChartMarks marks{.description = model_.units.say(words::process_chart)};
    svg_.open_group("marks");
    svg_.open_group("blanks");
    blank_labels_at(start);
    for (const Leg& leg : route_.legs) blank_labels_at(plane_.at(leg.step.air));
    svg_.close_group();
    for (const Leg& leg : route_.legs) draw_path(leg);
    std::vector<Point> places;
    for (std::size_t i = 0; i <= route_.legs.size(); ++i) {
      const Air& air = i == 0 ? route_.start : route_.legs[i - 1].step.air;
      places.push_back(plane_.at(air));
      marks.description += " " + in_words(model_.units, words::process_point{.number = i + 1}, air);
    }
    draw_numbers(places);
    for (const Leg& leg : route_.legs) draw_side_states(leg);
    svg_.append(lettering_.markup());
    svg_.close_group();
    marks.svg = svg_.markup();
    if (is_in_view(start)) marks.reading = start;
    return marks;
  }

private:
  [[nodiscard]] bool is_in_view(Point at) const { return plane_.box().grown(0.01).contains(at); }

  [[nodiscard]] Point on_line(const Air& from, const StepResult& to, double share) const {
    const Place place = along_line(model_, from, to, share);
    return plane_.at(place.dry_bulb, place.mixing_ratio);
  }

  [[nodiscard]] Path straight(const Air& from, const StepResult& to) const {
    constexpr int chords = 8;
    Path path;
    for (int i = 0; i <= chords; ++i) path.push_back(on_line(from, to, 1.0 * i / chords));
    return path;
  }

  /// Level as far as the dew point, and from there down the curve on which dew or frost settles.
  [[nodiscard]] Path condensing(const Leg& leg) const {
    Path path{plane_.at(leg.from)};
    plot::sample(
        path, [&](double celsius) { return plane_.at_vapor(celsius, model_.most_vapor(celsius)); },
        {leg.step.condensation_point, leg.step.air.dry_bulb}, plane_.box());
    return path;
  }

  void stroke(const Path& path, const plot::Stroke& style) {
    svg_.stroke(plot::clip(path, plane_.box().grown(0.01)), style);
  }

  void draw_path(const Leg& leg) {
    const bool condenses = !std::isnan(leg.step.condensation_point);
    const Path path = condenses ? condensing(leg) : straight(leg.from, leg.step);
    svg_.open_group("path");
    stroke(path, {Ink::accent, 3});
    svg_.close_group();
    if (leg.other) stroke(straight(leg.from, {.air = *leg.other}), {Ink::accent, 1, "4 4"});
    if (leg.step.fog > 0) stroke({path.back(), plane_.at(leg.step.air)}, {Ink::accent, 2, "2 3"});
    const Point tip = plot::along(path, 0.55);
    if (plot::length(path) > 5 * radius_ && is_in_view(tip))
      svg_.arrowhead(plot::along(path, 0.5), tip, Ink::accent);
  }

  [[nodiscard]] plot::Box around(Point at) const {
    return plot::Box{at.x, at.y, at.x, at.y}.grown(radius_);
  }

  /// Half covered by a number, "60%" would read "0%".
  void blank_labels_at(Point at) {
    for (const plot::Box& label : labels_.taken()) {
      if (label.overlaps(around(at)) && plane_.box().grown(1).contains(label))
        svg_.fill(label, Ink::paper);
    }
  }

  /// A number that a later one would cover stands beside its place.
  void draw_numbers(const std::vector<Point>& places) {
    for (const Point at : places) labels_.reserve(around(at));
    for (auto at = places.begin(); at != places.end(); ++at) {
      if (!is_in_view(*at)) continue;
      const auto number = static_cast<std::size_t>(at - places.begin()) + 1;
      const bool is_covered = std::any_of(at + 1, places.end(), [&](Point later) {
        return plot::distance(*at, later) < 1.7 * radius_;
      });
      svg_.open_group("state", static_cast<double>(number));
      svg_.marker(*at, plot::Marker::dot, Ink::paper, radius_ + 1.5);
      svg_.marker(*at, plot::Marker::dot, Ink::accent, radius_);
      if (is_covered) {
        labels_.place_near({count_text(number), Ink::accent, true, true}, *at, plane_.box());
      } else {
        svg_.text(*at, 0, count_text(number), {1.2 * radius_, Ink::paper, true});
      }
      svg_.close_group();
    }
  }

  void draw_side_states(const Leg& leg) {
    const auto mark = [&](Point at, const Term& name) {
      if (!is_in_view(at)) return;
      if (plot::distance(at, plane_.at(leg.step.air)) > radius_)
        svg_.marker(at, plot::Marker::ring, Ink::accent, 5);
      labels_.place_near({model_.units.say(name), Ink::accent, true, true}, at, plane_.box(),
                         {-1, -1});
    };
    if (leg.step.fog > 0) mark(on_line(leg.from, leg.step, 1), words::process_fog);
    if (leg.other) mark(plane_.at(*leg.other), words::process_other_air);
  }

  const Route& route_;
  const Model& model_;
  plot::Plane plane_;
  plot::Svg svg_;
  plot::Svg lettering_;
  plot::Labels labels_;
  double radius_;
};

ChartRange range_for(const Route& route) {
  const Model& model = route.scene.model;
  Interval needed{route.start.dry_bulb, route.start.dry_bulb};
  double highest = route.start.mixing_ratio;
  const auto include = [&](const Place& place) {
    needed.include(place.dry_bulb);
    highest = std::max(highest, place.mixing_ratio);
  };
  for (const Leg& leg : route.legs) {
    include({leg.step.air.dry_bulb, leg.step.air.mixing_ratio});
    if (leg.step.fog > 0) include(along_line(model, leg.from, leg.step, 1));
    if (leg.other) include({leg.other->dry_bulb, leg.other->mixing_ratio});
  }
  const auto& previous = route.scene.spec->previous_range;
  const double previous_top = previous ? previous->mixing_ratio.value_or(0) : 0;
  constexpr double rounding = 1e-6;
  const bool spans = previous && previous->dry_bulb.contains(needed.low + rounding) &&
                     previous->dry_bulb.contains(needed.high - rounding);
  if (spans && highest <= previous_top) return *previous;

  // Rooms and their plant, and a margin around whatever lies beyond them.
  Interval shown =
      plot::rounded_outwards({std::min(needed.low - 2, 5.0), std::max(needed.high + 2, 26.0)}, 10,
                             model.units[Dimension::temperature]);
  if (previous) {
    shown.include(previous->dry_bulb.low);
    shown.include(previous->dry_bulb.high);
  }
  shown = {temperature_range.clamp(shown.low), temperature_range.clamp(shown.high)};
  const Unit ratio = model.units[Dimension::mass_ratio];
  const double wanted = std::max(1.2 * highest, 0.0175);
  const double top =
      plot::rounded_outwards({0, wanted}, plot::round_step(ratio.from_api(wanted) / 10), ratio)
          .high;
  return {spans ? previous->dry_bulb : shown, std::clamp(top, previous_top, 1.0)};
}

} // namespace

Result<ChartRange> chain_range(const ChartSpec& spec, const Chain& chain) {
  const auto route = route_of(spec, chain, nullptr);
  if (!route) return route.error();
  return range_for(*route);
}

Result<ChartMarks> chain_marks(const ChartSpec& spec, const ChartFrame& frame, const Chain& chain) {
  if (auto error = plot::check_frame(spec, frame)) return *error;
  const auto route = route_of(spec, chain, &frame.range);
  if (!route) return route.error();
  return Painter(*route, frame).paint();
}

Result<std::string> chain_chart(const ChartSpec& spec, const Chain& chain) {
  const auto range = spec.range ? Result<ChartRange>(*spec.range) : chain_range(spec, chain);
  if (!range) return range.error();
  const auto route = route_of(spec, chain, &*range);
  if (!route) return route.error();
  plot::Svg svg(spec.print);
  const ChartMarks marks = Painter(*route, plot::draw_base(svg, route->scene)).paint();
  svg.append(marks.svg);
  return svg.document(spec.canvas.width, spec.canvas.height,
                      spec.options.units.say(words::chart_title_carrier), marks.description);
}

} // namespace wetbulb
