#pragma once

#include <functional>
#include <string>
#include <vector>

#include "wetbulb/plot/canvas/labels.hpp"
#include "wetbulb/plot/canvas/scale.hpp"

namespace wetbulb::plot {

struct Axis {
  /// The unit's symbol is added to it. Empty for none.
  Term title;
  Dimension dimension = Dimension::plain;
  Interval range;
  /// Takes the place of round ticks. Gets the least step in the axis's values.
  std::vector<Tick> (*ticks)(Interval range, double least_step, const Units& units) = nullptr;
};

struct FigureLayout {
  Canvas canvas;
  Units units;
  Message caption;
  Axis x;
  Axis y;
  std::vector<LegendEntry> legend;
};

using Function = std::function<double(double)>;

/// A figure with two straight axes. Everything is given in the axes' values and clipped to the
/// frame.
class Figure {
public:
  explicit Figure(FigureLayout layout);
  Figure(const Figure&) = delete;
  Figure& operator=(const Figure&) = delete;

  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] Point at(double x, double y) const { return {x_(x), y_(y)}; }

  /// A NaN leaves a gap. The label is tried from `label_share` of the way along.
  void line(const Path& values, const Stroke& stroke, const std::string& label = {},
            double label_share = 0.8);
  void curve(const Function& function, const Stroke& stroke, const std::string& label = {},
             double label_share = 0.8);
  void level(double y, const Stroke& stroke, const std::string& label = {});
  /// The area inside a closed outline.
  void area(const Path& values, Ink ink, double opacity = 0.16);
  /// Many short lines that lie within the frame, as one element.
  void dashes(std::span<const Path> values, const Stroke& stroke);
  void band(const Function& low, const Function& high, Ink ink);
  void mark(Point value, Marker shape, Ink ink, const std::string& label = {});
  /// Returns whether there was room for it.
  bool note(Point value, const Label& label, Side side);
  /// Names a line at its last point, or as near to that as there is room.
  void name_end(Point value, const Label& label);

  std::string finish(const Message& title, const Message& description);

private:
  [[nodiscard]] std::vector<Tick> ticks(const Axis& axis, double pixels, double spacing) const;
  [[nodiscard]] Path pixels(const Path& values) const;
  [[nodiscard]] Path traced(const Function& function) const;
  void stroke(const Path& path, const Stroke& stroke, const std::string& label, double label_share);

  FigureLayout layout_;
  Svg svg_;
  Svg lettering_;
  Labels labels_;
  Box box_;
  Scale x_;
  Scale y_;
};

/// `range` with a margin, widened to round values in the user's unit.
Interval padded(Interval range, double least_span, Dimension dimension, const Units& units);

} // namespace wetbulb::plot
