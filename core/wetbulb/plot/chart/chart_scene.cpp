#include "wetbulb/plot/chart/chart_scene.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/plot/canvas/scale.hpp"

namespace wetbulb::plot {
namespace {

constexpr Input top_input{
    "range.mixingRatio", words::name_chart_top, Dimension::mass_ratio, {1e-6, 1}};

std::optional<Error> check_side(std::string_view field, Quantity quantity, Interval limits,
                                const Units& units) {
  const auto error = check_limits(info(quantity), limits, units);
  return error ? std::optional(within(field, *error)) : std::nullopt;
}

std::optional<Error> check_range(const ChartRange& range, const Units& units) {
  if (auto error = check_side("range", Quantity::dry_bulb, range.dry_bulb, units)) return error;
  if (range.dry_bulb.span() < 1) {
    return units.error(
        ErrorCode::out_of_range, "range.dryBulb",
        words::chart_too_narrow{.least = arg::round_value(1, Dimension::temperature_difference)});
  }
  return range.mixing_ratio ? check(top_input, *range.mixing_ratio, units) : std::nullopt;
}

std::optional<Error> check_spec(const ChartSpec& spec) {
  if (auto error = check_size(spec.canvas)) return error;
  constexpr std::size_t most_items = 10000;
  if (std::max({spec.points.size(), spec.arrows.size(), spec.zones.size()}) > most_items) {
    return spec.options.units.error(ErrorCode::too_large, "points",
                                    words::chart_too_many_items{.most = most_items});
  }
  for (const Quantity family : spec.lines) {
    if (std::find(chart_families.begin(), chart_families.end(), family) != chart_families.end())
      continue;
    return spec.options.units.error(ErrorCode::unknown_option, "lines",
                                    words::chart_no_such_lines{.quantity = info(family).name});
  }
  for (const ChartZone& zone : spec.zones) {
    if (auto error = check_side("zones", Quantity::dry_bulb, zone.dry_bulb, spec.options.units))
      return error;
    if (auto error = check_side("zones", Quantity::relative_humidity, zone.relative_humidity,
                                spec.options.units))
      return error;
  }
  return spec.previous_range ? check_range(*spec.previous_range, spec.options.units) : std::nullopt;
}

/// The mixing ratio of air at some RH, held below the boiling point.
double mixing_ratio_at(const Model& model, double dry_bulb, double relative_humidity) {
  return model.mixing_ratio(
      std::min(model.saturated(dry_bulb) * relative_humidity / 100, 0.6 * model.pressure));
}

/// What must be in view.
struct Extent {
  Interval dry_bulbs{temperature_range.high, temperature_range.low};
  double mixing_ratio = 0;

  void include(double dry_bulb, double ratio) {
    dry_bulbs.include(dry_bulb);
    mixing_ratio = std::max(mixing_ratio, ratio);
  }
};

Extent extent_of(const Scene& scene) {
  Extent extent;
  if (scene.reading) {
    const Air& air = *scene.reading;
    extent.include(air.dry_bulb, air.mixing_ratio);
    extent.include(std::max(air.wet_bulb, temperature_range.low),
                   mixing_ratio_at(scene.model, air.wet_bulb, 100));
    // A far-off dew point would squeeze everything else into a corner.
    if (air.dew_point > air.dry_bulb - 25)
      extent.include(std::max(air.dew_point, temperature_range.low), 0);
  }
  for (const auto* states : {&scene.points, &scene.arrow_ends}) {
    for (const Air& air : *states) extent.include(air.dry_bulb, air.mixing_ratio);
  }
  const auto include_all = [&](const std::vector<Climate>& cloud) {
    for (const Climate& air : cloud) {
      if (temperature_range.contains(air.dry_bulb) && air.relative_humidity >= 0) {
        extent.include(air.dry_bulb, mixing_ratio_at(scene.model, air.dry_bulb,
                                                     std::min(air.relative_humidity, 100.0)));
      }
    }
  };
  include_all(scene.spec->cloud);
  for (const ChartCloud& cloud : scene.spec->clouds) include_all(cloud.climates);
  // Zones are brought into view only if near, and not an open side of one.
  const Interval states = extent.dry_bulbs;
  for (const ChartZone& zone : scene.spec->zones) {
    for (const double limit : {zone.dry_bulb.low, zone.dry_bulb.high}) {
      const bool open = limit == temperature_range.low || limit == temperature_range.high;
      if (open || (states.span() >= 0 && std::abs(limit - states.clamp(limit)) > 15)) continue;
      extent.include(limit, mixing_ratio_at(scene.model, limit, zone.relative_humidity.high));
    }
  }
  if (extent.dry_bulbs.span() < 0) extent = {{5, 35}, 0};
  return extent;
}

double suitable_top(const Model& model, Interval dry_bulbs, double needed) {
  // High enough that the saturation curve crosses most of the frame.
  const double wanted =
      std::max(1.3 * needed, mixing_ratio_at(model, dry_bulbs.low + 0.72 * dry_bulbs.span(), 100));
  const Unit unit = model.units[Dimension::mass_ratio];
  return top_input.range.clamp(
      rounded_outwards({0, wanted}, round_step(unit.from_api(wanted) / 10), unit).high);
}

ChartRange suitable_range(const Scene& scene, const Extent& extent) {
  const Unit unit = scene.model.units[Dimension::temperature];
  // A room's year is a small cloud, whose seasons must be told apart.
  const double half_span = scene.spec->clouds.empty()
                               ? std::max(extent.dry_bulbs.span() / 2 + 3, 12.5)
                               : std::max(extent.dry_bulbs.span() / 2, 5.0);
  const double middle = Interval{temperature_range.low + 12.5, temperature_range.high - 12.5}.clamp(
      extent.dry_bulbs.middle());
  Interval shown =
      rounded_outwards({middle - half_span, middle + half_span}, unit.size < 1 ? 10 : 5, unit);
  shown = {temperature_range.clamp(shown.low), temperature_range.clamp(shown.high)};
  const ChartRange fresh{shown, suitable_top(scene.model, shown, extent.mixing_ratio)};

  const auto& previous = scene.spec->previous_range;
  if (!previous || !previous->mixing_ratio) return fresh;
  const bool in_view = previous->dry_bulb.contains(extent.dry_bulbs.low) &&
                       previous->dry_bulb.contains(extent.dry_bulbs.high) &&
                       extent.mixing_ratio <= *previous->mixing_ratio;
  const bool well_used = previous->dry_bulb.span() <= 1.7 * shown.span() &&
                         *previous->mixing_ratio <= 4 * *fresh.mixing_ratio;
  return in_view && well_used ? *previous : fresh;
}

std::optional<Error> add_state(const Model& model, const Climate& climate, std::string_view field,
                               std::vector<Air>& states) {
  const auto air = solve_climate(model, climate, field);
  if (!air) return air.error();
  states.push_back(*air);
  return std::nullopt;
}

std::optional<Error> solve_states(Scene& scene) {
  const ChartSpec& spec = *scene.spec;
  if (spec.reading) {
    Given given = *spec.reading;
    given.pressure = scene.model.pressure;
    auto reading = solve(scene.model, given, spec.options.uncertainty);
    if (!reading) return within("reading", reading.error());
    scene.reading = std::move(*reading);
  }
  for (const ChartPoint& point : spec.points) {
    if (auto error = add_state(scene.model, point, "points", scene.points)) return error;
  }
  for (const ChartArrow& arrow : spec.arrows) {
    if (auto error = add_state(scene.model, arrow.from, "arrows.from", scene.arrow_ends))
      return error;
    if (auto error = add_state(scene.model, arrow.to, "arrows.to", scene.arrow_ends)) return error;
  }
  return std::nullopt;
}

} // namespace

bool Scene::shows_lines(Quantity family) const {
  return std::find(spec->lines.begin(), spec->lines.end(), family) != spec->lines.end();
}

std::string Scene::conditions() const {
  // A reading is drawn with its wet bulb.
  return model.units.say(
      model.conditions(dry_bulbs.low < 0, reading || shows_lines(Quantity::wet_bulb)));
}

std::optional<Error> check_frame(const ChartSpec& spec, const ChartFrame& frame) {
  if (frame.plot.width() > 0 && frame.plot.height() > 0 &&
      spec.canvas.box().grown(100).contains(frame.plot))
    return std::nullopt;
  return spec.options.units.error(ErrorCode::conflict, "frame", words::chart_wrong_frame);
}

Result<Scene> make_scene(const ChartSpec& spec, const ChartRange* range) {
  if (auto error = check_spec(spec)) return *error;
  const auto model = make_model(spec.options, spec.site);
  if (!model) return model.error();
  Scene scene{&spec, *model};
  if (auto error = solve_states(scene)) return *error;

  if (range == nullptr && spec.range) range = &*spec.range;
  if (range != nullptr) {
    if (auto error = check_range(*range, model->units)) return *error;
  }
  const ChartRange shown = range != nullptr ? *range : suitable_range(scene, extent_of(scene));
  scene.dry_bulbs = shown.dry_bulb;
  scene.top_mixing_ratio =
      shown.mixing_ratio ? *shown.mixing_ratio : suitable_top(*model, shown.dry_bulb, 0);
  return scene;
}

} // namespace wetbulb::plot
