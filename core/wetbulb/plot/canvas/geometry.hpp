#pragma once

#include <functional>
#include <vector>

#include "wetbulb/numerics/root.hpp"

namespace wetbulb::plot {

/// In pixels, with y downwards.
struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  [[nodiscard]] double width() const { return right - left; }
  [[nodiscard]] double height() const { return bottom - top; }
  [[nodiscard]] Box grown(double by) const {
    return {left - by, top - by, right + by, bottom + by};
  }
  [[nodiscard]] bool contains(Point p) const {
    return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom;
  }
  [[nodiscard]] bool contains(const Box& b) const {
    return contains(Point{b.left, b.top}) && contains(Point{b.right, b.bottom});
  }
  [[nodiscard]] bool overlaps(const Box& b) const {
    return left < b.right && b.left < right && top < b.bottom && b.top < bottom;
  }
};

using Path = std::vector<Point>;

Point between(Point from, Point to, double share);
double distance(Point a, Point b);
double length(const Path& path);
/// The point `share` of the way along a path.
Point along(const Path& path, double share);

/// Appends points of `curve` over `domain`, close enough that no chord strays a tenth of a pixel.
/// Stretches that lie well outside `view` are left coarse.
void sample(Path& path, const std::function<Point(double)>& curve, Interval domain,
            const Box& view);

/// The parts of an open path inside `box`. A point that is NaN breaks the path.
std::vector<Path> clip(const Path& path, const Box& box);
/// The part of a closed outline inside `box`.
Path clip_outline(Path outline, const Box& box);

} // namespace wetbulb::plot
