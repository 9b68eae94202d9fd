#include "wetbulb/plot/figures/calibration_figure.hpp"

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/canvas/figure.hpp"

namespace wetbulb {

Result<std::string> calibration_figure(const HygrometerCheck& spec, const plot::Canvas& canvas) {
  using namespace plot;
  if (auto error = check_size(canvas)) return *error;
  const auto result = check_hygrometer(spec);
  if (!result) return result.error();
  const Units& units = spec.options.units;
  const Stroke perfect{Ink::text, 1};
  Figure figure({canvas,
                 units,
                 {},
                 {words::figure_check_reference, Dimension::percent, {0, 100}},
                 {words::figure_check_hygrometer, Dimension::percent, {0, 110}},
                 {{units.say(words::figure_check_as_read), {Ink::amber, 0}, Marker::square},
                  {units.say(words::figure_check_with_offset), {Ink::accent, 0}, Marker::ring},
                  {units.say(words::figure_check_perfect), perfect},
                  {units.say(words::figure_check_tolerance), {Ink::green, 10}}}});
  figure.band([&](double x) { return x - spec.tolerance; },
              [&](double x) { return x + spec.tolerance; }, Ink::green);
  figure.line({{0, 0}, {100, 100}}, perfect);
  for (const CheckedPoint& point : result->points)
    figure.mark({point.reference, point.reading + result->by_offset.offset}, Marker::ring,
                Ink::accent);
  for (const CheckedPoint& point : result->points) {
    figure.line({{point.reference - point.reference_uncertainty, point.reading},
                 {point.reference + point.reference_uncertainty, point.reading}},
                {Ink::amber, 1.5});
    figure.mark({point.reference, point.reading}, Marker::square, Ink::amber,
                fill("{}{}", {point.error > 0 ? "+" : "", units.number(point.error, 1)}));
  }
  return figure.finish(words::figure_check_title, words::figure_check_description{
                                                      .error = arg::number(result->mean_error, 1)});
}

} // namespace wetbulb
