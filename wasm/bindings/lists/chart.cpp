#include "chart.hpp"

namespace wetbulb::wasm {

void members(Bridge& b, ChartPoint& point) {
  members(b, static_cast<Climate&>(point));
  b("label", point.label);
}

void members(Bridge& b, ChartArrow& arrow) {
  b("from", arrow.from).required();
  b("to", arrow.to).required();
  b("label", arrow.label);
}

void members(Bridge& b, ChartZone& zone) {
  b("dryBulb", zone.dry_bulb);
  b("relativeHumidity", zone.relative_humidity);
  b("label", zone.label);
}

void members(Bridge& b, ChartRange& range) {
  b("dryBulb", range.dry_bulb);
  b("mixingRatio", range.mixing_ratio);
}

void members(Bridge& b, ChartSpec& spec) {
  members(b, spec.canvas);
  site_members(b, spec.site);
  members(b, spec.options);
  b("layout", spec.layout);
  b("lines", spec.lines).as(R"(Names["chartLines"][])");
  b("range", spec.range);
  b("previousRange", spec.previous_range);
  b("reading", spec.reading);
  b("points", spec.points);
  b("arrows", spec.arrows);
  b("zones", spec.zones);
  b("withConditions", spec.with_conditions);
  b("print", spec.print);
  b("mouldLimit", spec.mould_limit);
  b("constructionSteps", spec.construction_steps);
}

void members(Bridge& b, plot::Point& point) {
  b("x", point.x);
  b("y", point.y);
}

void members(Bridge& b, plot::Box& box) {
  b("left", box.left);
  b("top", box.top);
  b("right", box.right);
  b("bottom", box.bottom);
}

void members(Bridge& b, ChartFrame& frame) {
  b("range", frame.range).as("Required<ChartRange>");
  b("plot", frame.plot);
  // As one flat array, since it crosses on every step of a drag.
  std::vector<double> edges;
  for (const plot::Box& box : frame.labels)
    edges.insert(edges.end(), {box.left, box.top, box.right, box.bottom});
  b("labels", edges);
  frame.labels.clear();
  for (std::size_t i = 0; i + 3 < edges.size(); i += 4)
    frame.labels.push_back({edges[i], edges[i + 1], edges[i + 2], edges[i + 3]});
}

void members(Bridge& b, ChartBase& base) {
  b("svg", base.svg);
  b("frame", base.frame);
}

void members(Bridge& b, ChartMarks& marks) {
  b("svg", marks.svg);
  b("description", marks.description);
  b("reading", marks.reading);
}

/// A range whose top has been settled.
struct ShownRange : ChartRange {};

void members(Bridge& b, ShownRange& range) {
  double top = range.mixing_ratio.value_or(0);
  b("dryBulb", range.dry_bulb);
  b("mixingRatio", top);
}

namespace {

Result<ShownRange> shown_range(const ChartSpec& spec) {
  const auto range = chart_range(spec);
  if (!range) return range.error();
  return ShownRange{*range};
}

} // namespace

EMSCRIPTEN_BINDINGS(chart) {
  expose<chart>("chart", "spec");
  expose<shown_range>("chartRange", "spec");
  expose<chart_base>("chartBase", "spec");
  expose<chart_marks>("chartMarks", "spec", "frame");
  expose<chart_air_at>("chartAirAt", "spec", "frame", "pixel");
}

} // namespace wetbulb::wasm
