#include "wetbulb/plot/figures/showcase_figure.hpp"

#include "wetbulb/plot/canvas/figure.hpp"

namespace wetbulb {

Result<std::string> drift_figure(const Showcase& spec, const Upkeep& upkeep,
                                 const plot::Canvas& canvas, const Units& units) {
  using namespace plot;
  if (auto error = check_size(canvas)) return *error;
  const auto plan = silica_gel(spec, upkeep, units);
  if (!plan) return plan.error();
  const Buffering buffering = *showcase(spec, units);
  const double start = upkeep.case_humidity;
  const double days =
      1.5 * std::fmax(upkeep.days, std::fmin(plan->days_to_service, 10 * upkeep.days));
  Interval shown{start - upkeep.drift, start + upkeep.drift};
  const Interval allowed = shown;
  shown.include(upkeep.room_humidity);
  const Stroke inside{Ink::accent, 2};
  const Stroke room{Ink::amber, 1.5, "2 3"};
  const Stroke limit{Ink::green, 1.2, "6 3"};
  Figure figure(
      {canvas,
       units,
       {},
       {words::showcase_days, Dimension::plain, {0, days}},
       {words::report_humidity, Dimension::percent, padded(shown, 10, Dimension::percent, units)},
       {{units.say(words::showcase_inside), inside},
        {units.say(words::showcase_room), room},
        {units.say(words::showcase_allowed), limit}}});
  figure.area({{0, allowed.low}, {days, allowed.low}, {days, allowed.high}, {0, allowed.high}},
              Ink::green);
  for (const double side : {allowed.low, allowed.high}) figure.level(side, limit);
  figure.level(upkeep.room_humidity, room);
  const auto humidity = [&](double day) {
    return drifted(start, upkeep.room_humidity, day, buffering);
  };
  figure.curve(humidity, inside);
  if (!std::isnan(plan->days_to_service))
    figure.mark({plan->days_to_service, humidity(plan->days_to_service)}, Marker::dot, Ink::accent,
                units.say(words::showcase_service));
  return figure.finish(
      words::showcase_title,
      words::showcase_description{.days = arg::number(days, 0),
                                  .end = arg::value(humidity(days), Dimension::percent),
                                  .start = arg::value(start, Dimension::percent)});
}

} // namespace wetbulb
