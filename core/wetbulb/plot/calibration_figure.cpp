#include "wetbulb/plot/calibration_figure.hpp"

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/figure.hpp"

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
                 "",
                 {"Reference RH", Dimension::percent, {0, 100}},
                 {"Hygrometer", Dimension::percent, {0, 110}},
                 {{"As read", {Ink::amber, 0}, Marker::square},
                  {"With the offset", {Ink::accent, 0}, Marker::ring},
                  {"Perfect", perfect},
                  {"Tolerance", {Ink::green, 10}}}});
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
  return figure.finish(
      "Hygrometer against reference",
      fill("The hygrometer’s mean error is {} RH points.", {units.number(result->mean_error, 1)}));
}

} // namespace wetbulb
