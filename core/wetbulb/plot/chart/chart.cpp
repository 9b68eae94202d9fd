#include "wetbulb/plot/chart/chart.hpp"

#include <cmath>

#include "wetbulb/plot/chart/chart_base.hpp"
#include "wetbulb/plot/chart/chart_marks.hpp"

namespace wetbulb {
namespace {

Result<plot::Scene> framed_scene(const ChartSpec& spec, const ChartFrame& frame) {
  if (auto error = plot::check_frame(spec, frame)) return *error;
  return plot::make_scene(spec, &frame.range);
}

} // namespace

Result<std::string> chart(const ChartSpec& spec) {
  const auto scene = plot::make_scene(spec);
  if (!scene) return scene.error();
  plot::Svg svg(spec.print);
  const ChartMarks marks = plot::draw_marks(*scene, plot::draw_base(svg, *scene));
  svg.append(marks.svg);
  return svg.document(spec.canvas.width, spec.canvas.height,
                      spec.options.units.say(words::chart_title_carrier), marks.description);
}

Result<ChartRange> chart_range(const ChartSpec& spec) {
  const auto scene = plot::make_scene(spec);
  if (!scene) return scene.error();
  return scene->range();
}

Result<ChartBase> chart_base(const ChartSpec& spec) {
  const auto scene = plot::make_scene(spec);
  if (!scene) return scene.error();
  plot::Svg svg(spec.print);
  ChartFrame frame = plot::draw_base(svg, *scene);
  return ChartBase{svg.document(spec.canvas.width, spec.canvas.height,
                                spec.options.units.say(words::chart_title_carrier),
                                scene->conditions()),
                   std::move(frame)};
}

Result<ChartMarks> chart_marks(const ChartSpec& spec, const ChartFrame& frame) {
  const auto scene = framed_scene(spec, frame);
  if (!scene) return scene.error();
  return plot::draw_marks(*scene, frame);
}

Result<Climate> chart_air_at(const ChartSpec& spec, const ChartFrame& frame, plot::Point pixel) {
  if (!std::isfinite(pixel.x) || !std::isfinite(pixel.y))
    return spec.options.units.error(ErrorCode::not_a_number, "pixel", words::chart_bad_position);
  const auto scene = framed_scene(spec, frame);
  if (!scene) return scene.error();
  return plot::Plane(*scene, frame.plot).air_at(pixel);
}

} // namespace wetbulb
