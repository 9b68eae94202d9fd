#include "wetbulb/plot/figures/explanation_figure.hpp"

#include "wetbulb/plot/figures/time_graph.hpp"
#include "wetbulb/records/analysis/summary.hpp"

namespace wetbulb {

using namespace plot;

Result<std::string> explanation_figure(const std::vector<ExplainedMonth>& months, Interval period,
                                       double width, const Units& units) {
  constexpr Ink temperature_ink = Ink::purple;
  constexpr Ink moisture_ink = Ink::accent;
  const Canvas canvas{width, 240};
  if (auto error = check_size(canvas)) return *error;
  std::vector<ExplainedMonth> drawn = months;
  std::erase_if(drawn, [](const ExplainedMonth& month) {
    return !std::isfinite(month.from_temperature + month.from_moisture) ||
           !calendar_times().contains(month.start);
  });
  if (drawn.empty() || !calendar_times().contains(period.low) ||
      !calendar_times().contains(period.high) || period.span() <= 0)
    return std::string{};
  Interval values;
  for (const ExplainedMonth& month : drawn) {
    values.include(month.from_temperature);
    values.include(month.from_moisture);
  }
  TimeGraph graph({canvas,
                   units,
                   period,
                   words::why_title,
                   Dimension::percent,
                   values,
                   {},
                   {{units.say(words::why_temperature), {temperature_ink, 0}, Marker::square},
                    {units.say(words::why_moisture), {moisture_ink, 0}, Marker::square}}});
  for (const ExplainedMonth& month : drawn) {
    const Interval days{period.clamp(month.start),
                        period.clamp(records::month_start(month.start, 1))};
    const auto bar = [&](double from, double to, double height, Ink ink) {
      const double left = days.low + from * days.span();
      const double right = days.low + to * days.span();
      graph.area({{left, 0}, {right, 0}, {right, height}, {left, height}}, ink, 0.9);
    };
    bar(0.14, 0.48, month.from_temperature, temperature_ink);
    bar(0.52, 0.86, month.from_moisture, moisture_ink);
  }
  graph.level(0, {Ink::text});
  return graph.finish(words::why_title, words::why_description);
}

} // namespace wetbulb
