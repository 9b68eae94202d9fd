#include "wetbulb/plot/chart/chart_plane.hpp"

#include <algorithm>
#include <array>

namespace wetbulb::plot {

Plane::Plane(const Scene& scene, const Box& plot)
    : model_(scene.model), box_(plot), mollier_(scene.spec->layout == Layout::mollier),
      temperature_{scene.dry_bulbs, {plot.left, plot.right}}, moisture_{{0, scene.top_mixing_ratio},
                                                                        {plot.bottom, plot.top}},
      top_vapor_(model_.vapor_pressure_of_mixing_ratio(constant(scene.top_mixing_ratio)).value) {
  if (mollier_) std::swap(temperature_.pixels, moisture_.pixels);
  const Interval edge = scene.dry_bulbs;
  const double widest = fan(scene.top_mixing_ratio);
  dry_bulbs_ = {std::min(edge.low, edge.low / widest), std::max(edge.high, edge.high / widest)};
}

double Plane::fan(double mixing_ratio) const {
  const Heat& heat = model_.method->heat;
  return mollier_ ? 1 + heat.vapor / heat.dry_air * mixing_ratio : 1;
}

Point Plane::at(double dry_bulb, double mixing_ratio) const {
  const double t = temperature_(dry_bulb * fan(mixing_ratio));
  const double x = moisture_(mixing_ratio);
  return mollier_ ? Point{x, t} : Point{t, x};
}

Point Plane::at_vapor(double dry_bulb, double vapor_pressure) const {
  // The mixing ratio has a pole at the boiling point. This bound lies far outside any frame.
  return at(dry_bulb, model_.mixing_ratio(std::min(vapor_pressure, 0.9 * model_.pressure)));
}

Climate Plane::air_at(Point pixel) const {
  const double mixing_ratio =
      moisture_.values.clamp(moisture_.value_at(mollier_ ? pixel.x : pixel.y));
  const double dry_bulb =
      temperature_.values.clamp(temperature_.value_at(mollier_ ? pixel.y : pixel.x)) /
      fan(mixing_ratio);
  const double vapor = model_.vapor_pressure_of_mixing_ratio(constant(mixing_ratio)).value;
  return {dry_bulb, std::min(100 * vapor / model_.saturated(dry_bulb), 100.0)};
}

Path Plane::trace(const Line& line, Interval dry_bulbs) const {
  const Interval rising{std::min(dry_bulbs.low, dry_bulbs.high),
                        std::max(dry_bulbs.low, dry_bulbs.high)};
  Path path;
  for (const Phase side : {Phase::ice, Phase::water}) {
    const Interval part = side == Phase::ice ? Interval{rising.low, std::min(rising.high, 0.0)}
                                             : Interval{std::max(rising.low, 0.0), rising.high};
    if (part.span() <= 0) continue;
    sample(
        path, [&](double t) { return at_vapor(t, model_.vapor_pressure_on(line, t, side).value); },
        part, box_);
  }
  if (dry_bulbs.span() < 0) std::reverse(path.begin(), path.end());
  return path;
}

double Plane::saturation_end(const Line& line) const {
  const auto shortfall = [&](double t) {
    return model_.saturation(t, model_.humidity_phase(t)) -
           model_.vapor_pressure_on(line, t, side_of_freezing(t));
  };
  if (shortfall(dry_bulbs_.low).value >= 0) return dry_bulbs_.low;
  if (shortfall(dry_bulbs_.high).value <= 0) return dry_bulbs_.high;
  return find_root(shortfall, dry_bulbs_, dry_bulbs_.middle());
}

std::vector<Path> Plane::visible(const Line& line) const {
  const double start =
      line.quantity == Quantity::relative_humidity ? dry_bulbs_.low : saturation_end(line);
  return clip(trace(line, {start, dry_bulbs_.high}), box_);
}

std::vector<Path> Plane::isotherm(double dry_bulb) const {
  return clip(
      {at(dry_bulb, 0), at_vapor(dry_bulb, std::min(model_.saturated(dry_bulb), top_vapor_))},
      box_.grown(1e-6));
}

} // namespace wetbulb::plot
