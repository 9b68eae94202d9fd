#pragma once

#include <optional>

#include "wetbulb/plot/canvas/scale.hpp"
#include "wetbulb/plot/chart/chart_scene.hpp"

namespace wetbulb::plot {

/// Where each state of air falls in a chart's frame, in either layout.
class Plane {
public:
  Plane(const Scene& scene, const Box& plot);

  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] const Scale& temperature_scale() const { return temperature_; }
  [[nodiscard]] const Scale& moisture_scale() const { return moisture_; }
  /// Every dry bulb that may fall in the frame.
  [[nodiscard]] Interval dry_bulbs() const { return dry_bulbs_; }
  /// The vapour pressure at the top of the mixing-ratio scale.
  [[nodiscard]] double top_vapor_pressure() const { return top_vapor_; }

  [[nodiscard]] Point at(double dry_bulb, double mixing_ratio) const;
  [[nodiscard]] Point at(const Values& air) const { return at(air.dry_bulb, air.mixing_ratio); }
  [[nodiscard]] Point at_vapor(double dry_bulb, double vapor_pressure) const;
  /// The nearest possible air in the frame.
  [[nodiscard]] Climate air_at(Point pixel) const;

  /// A line over these dry bulbs, in their order, with its step at freezing. Not clipped.
  [[nodiscard]] Path trace(const Line& line, Interval dry_bulbs) const;
  /// The dry bulb at which a line meets saturation, or the nearer end of `dry_bulbs()`.
  [[nodiscard]] double saturation_end(const Line& line) const;
  /// All of a line that is in the frame and not above saturation, from cold to warm.
  [[nodiscard]] std::vector<Path> visible(const Line& line) const;
  [[nodiscard]] std::vector<Path> isotherm(double dry_bulb) const;

private:
  /// The Mollier chart plots enthalpy less latent heat, which fans the isotherms out by this.
  [[nodiscard]] double fan(double mixing_ratio) const;

  const Model& model_;
  Box box_;
  bool mollier_;
  Scale temperature_;
  Scale moisture_;
  Interval dry_bulbs_;
  double top_vapor_;
};

} // namespace wetbulb::plot
