#include "wetbulb/plot/canvas/geometry.hpp"

#include <array>
#include <cmath>

namespace wetbulb::plot {
namespace {

/// How far inside each edge of the box a point lies.
std::array<double, 4> depths(Point p, const Box& box) {
  return {p.x - box.left, box.right - p.x, p.y - box.top, box.bottom - p.y};
}

bool beyond_one_edge(Point a, Point b, Point c, const Box& box) {
  for (std::size_t edge = 0; edge < 4; ++edge) {
    if (depths(a, box)[edge] < 0 && depths(b, box)[edge] < 0 && depths(c, box)[edge] < 0)
      return true;
  }
  return false;
}

struct Sampler {
  Path& path;
  const std::function<Point(double)>& curve;
  Box view;

  void refine(Interval span, Point from, Point to, int depth) const {
    const Point middle = curve(span.middle());
    const double chord = distance(from, to);
    const double stray =
        std::abs((to.x - from.x) * (middle.y - from.y) - (to.y - from.y) * (middle.x - from.x));
    constexpr int fewest_halvings = 2;
    constexpr int most_halvings = 14;
    constexpr double most_stray_pixels = 0.08;
    const bool close_enough = depth >= fewest_halvings && (stray <= most_stray_pixels * chord ||
                                                           beyond_one_edge(from, middle, to, view));
    if (close_enough || depth >= most_halvings) {
      path.push_back(to);
      return;
    }
    refine({span.low, span.middle()}, from, middle, depth + 1);
    refine({span.middle(), span.high}, middle, to, depth + 1);
  }
};

} // namespace

Point between(Point from, Point to, double share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

double distance(Point a, Point b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

double length(const Path& path) {
  double sum = 0;
  for (std::size_t i = 1; i < path.size(); ++i) sum += distance(path[i - 1], path[i]);
  return sum;
}

Point along(const Path& path, double share) {
  double remaining = share * length(path);
  for (std::size_t i = 1; i < path.size(); ++i) {
    const double step = distance(path[i - 1], path[i]);
    if (remaining < step) return between(path[i - 1], path[i], remaining / step);
    remaining -= step;
  }
  return path.back();
}

void sample(Path& path, const std::function<Point(double)>& curve, Interval domain,
            const Box& view) {
  const Point start = curve(domain.low);
  path.push_back(start);
  Sampler{path, curve, view.grown(20)}.refine(domain, start, curve(domain.high), 0);
}

// Liang & Barsky (1984).
std::vector<Path> clip(const Path& path, const Box& box) {
  std::vector<Path> parts;
  bool joined = false;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const auto from = depths(path[i - 1], box);
    const auto to = depths(path[i], box);
    Interval kept{0, 1};
    for (std::size_t edge = 0; edge < 4; ++edge) {
      const double crossing = from[edge] / (from[edge] - to[edge]);
      if (!both_present(from[edge], to[edge]) || (from[edge] < 0 && to[edge] < 0)) {
        kept.high = -1;
      } else if (from[edge] < 0) {
        kept.low = std::max(kept.low, crossing);
      } else if (to[edge] < 0) {
        kept.high = std::min(kept.high, crossing);
      }
    }
    if (kept.span() > 0) {
      if (!joined || kept.low > 0) parts.push_back({between(path[i - 1], path[i], kept.low)});
      parts.back().push_back(between(path[i - 1], path[i], kept.high));
    }
    joined = kept.span() > 0 && kept.high == 1;
  }
  return parts;
}

// Sutherland & Hodgman (1974).
Path clip_outline(Path outline, const Box& box) {
  for (std::size_t edge = 0; edge < 4; ++edge) {
    Path kept;
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const Point next = outline[(i + 1) % outline.size()];
      const double from = depths(outline[i], box)[edge];
      const double to = depths(next, box)[edge];
      if (from >= 0) kept.push_back(outline[i]);
      if ((from < 0) != (to < 0)) kept.push_back(between(outline[i], next, from / (from - to)));
    }
    outline = std::move(kept);
  }
  return outline;
}

} // namespace wetbulb::plot
