#include "wetbulb/plot/canvas/figure.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

/// Room at the right for half of the last tick's label, in lines of text.
constexpr double right_margin = 1.6;
// Against the canvas's tick spacing: numbers stack closer than they stand side by side, and dates
// are wider than numbers.
constexpr double stacked_spacing = 0.75;
constexpr double number_spacing = 1.15;
constexpr double date_spacing = 1.6;

Label title_of(const Axis& axis, const Units& units) {
  if (units[axis.dimension].symbol.empty()) return {units.say(axis.title), Ink::text};
  return {units.say(words::join_with_unit{.name = axis.title, .unit = arg::unit(axis.dimension)}),
          Ink::text};
}

} // namespace

Figure::Figure(FigureLayout layout)
    : layout_(std::move(layout)), labels_(lettering_, layout_.canvas) {
  const double line = labels_.line_height();
  const double spacing = layout_.canvas.tick_spacing();
  const double top =
      labels_.paragraph(title_of(layout_.y, layout_.units),
                        labels_.paragraph({layout_.units.say(layout_.caption)}, 3) + 2);
  const double bottom =
      labels_.legend(layout_.legend) - (layout_.x.title.empty() ? 1 : 2) * line - 8;
  box_ = {0, top + line / 2 + 1, layout_.canvas.width - right_margin * line,
          std::max(bottom, top + 40)};

  const auto y_ticks = ticks(layout_.y, box_.height(), stacked_spacing * spacing);
  // Wide enough for most labels, so that figures stacked over one time axis line up.
  box_.left = labels_.width(layout_.x.ticks != nullptr ? "−00.0" : "−00") + 8;
  for (const Tick& tick : y_ticks) box_.left = std::max(box_.left, labels_.width(tick.label) + 8);
  x_ = {layout_.x.range, {box_.left, box_.right}};
  y_ = {layout_.y.range, {box_.bottom, box_.top}};

  std::vector<Path> grid;
  for (const Tick& tick : y_ticks) {
    grid.push_back({{box_.left, y_(tick.value)}, {box_.right, y_(tick.value)}});
    labels_.place({tick.label, Ink::text}, grid.back().front(), {-1, 0}, 4);
  }
  for (const Tick& tick :
       ticks(layout_.x, box_.width(),
             (layout_.x.ticks != nullptr ? date_spacing : number_spacing) * spacing)) {
    grid.push_back({{x_(tick.value), box_.bottom}, {x_(tick.value), box_.top}});
    labels_.place({tick.label, Ink::text}, grid.back().front(), {0, 1}, 4);
  }
  if (!layout_.x.title.empty())
    labels_.place(title_of(layout_.x, layout_.units),
                  {(box_.left + box_.right) / 2, box_.bottom + line + 5}, {0, 1}, 0);
  svg_.stroke(grid, {Ink::grid});
}

std::vector<Tick> Figure::ticks(const Axis& axis, double pixels, double spacing) const {
  const double least_step = axis.range.span() * spacing / pixels;
  return axis.ticks != nullptr ? axis.ticks(axis.range, least_step, layout_.units)
                               : round_ticks(axis.range, least_step, axis.dimension, layout_.units);
}

Path Figure::pixels(const Path& values) const {
  Path path;
  for (const Point value : values) path.push_back(at(value.x, value.y));
  return path;
}

Path Figure::traced(const Function& function) const {
  Path path;
  sample(
      path, [&](double x) { return at(x, function(x)); }, layout_.x.range, box_);
  return path;
}

void Figure::stroke(const Path& path, const Stroke& stroke, const std::string& label,
                    double label_share) {
  const auto parts = clip(path, box_.grown(0.01));
  svg_.open_group("line");
  svg_.stroke(parts, stroke);
  svg_.close_group();
  if (label.empty() || parts.empty()) return;
  for (const double offset : {0.0, 0.1, -0.1, -0.2, 0.2, -0.35, -0.5}) {
    const double share = std::clamp(label_share + offset, 0.02, 0.98);
    if (labels_.place({label, stroke.ink, false, true}, along(parts.back(), share), {}, 0, box_))
      return;
  }
}

void Figure::line(const Path& values, const Stroke& stroke, const std::string& label,
                  double label_share) {
  this->stroke(pixels(values), stroke, label, label_share);
}

void Figure::curve(const Function& function, const Stroke& stroke, const std::string& label,
                   double label_share) {
  this->stroke(traced(function), stroke, label, label_share);
}

void Figure::level(double y, const Stroke& stroke, const std::string& label) {
  line({{layout_.x.range.low, y}, {layout_.x.range.high, y}}, stroke, label, 0.3);
}

void Figure::area(const Path& values, Ink ink, double opacity) {
  svg_.fill(clip_outline(pixels(values), box_), ink, opacity);
}

void Figure::dashes(std::span<const Path> values, const Stroke& stroke) {
  std::vector<Path> paths;
  paths.reserve(values.size());
  for (const Path& dash : values) paths.push_back(pixels(dash));
  svg_.stroke(paths, stroke);
}

void Figure::band(const Function& low, const Function& high, Ink ink) {
  Path outline = traced(low);
  const Path upper = traced(high);
  outline.insert(outline.end(), upper.rbegin(), upper.rend());
  svg_.fill(clip_outline(outline, box_), ink, 0.16);
}

void Figure::mark(Point value, Marker shape, Ink ink, const std::string& label) {
  const Point point = at(value.x, value.y);
  if (!box_.grown(0.01).contains(point)) return;
  lettering_.open_group("point");
  lettering_.marker(point, shape, ink, 4.5);
  lettering_.close_group();
  labels_.reserve(Box{point.x, point.y, point.x, point.y}.grown(4));
  if (!label.empty()) labels_.place_near({label, ink, true}, point, box_);
}

bool Figure::note(Point value, const Label& label, Side side) {
  return labels_.place(label, at(value.x, value.y), side, 3, box_);
}

void Figure::name_end(Point value, const Label& label) {
  labels_.place_near(label, at(value.x, value.y), box_, {-1, -1});
}

std::string Figure::finish(const Message& title, const Message& description) {
  svg_.outline(box_, {Ink::muted});
  svg_.append(lettering_.markup());
  return svg_.document(layout_.canvas.width, layout_.canvas.height, layout_.units.say(title),
                       layout_.units.say(description));
}

Interval padded(Interval range, double least_span, Dimension dimension, const Units& units) {
  const double half = std::max(range.span() * 1.08, least_span) / 2;
  const Unit unit = units[dimension];
  return rounded_outwards({range.middle() - half, range.middle() + half},
                          round_step(half / 5 / unit.size), unit);
}

} // namespace wetbulb::plot
