#include "wetbulb/lab/rows.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/typed_rows.hpp"

namespace wetbulb {

Result<std::vector<LabRow>> parse_lab_rows(std::string_view text, const Units& units) {
  std::vector<LabRow> rows;
  for (const TypedRow& row : typed_rows(text)) {
    if (row.cells.size() != 3) return row.fault(units, words::fit_three_numbers);
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < 3; ++i) {
      const auto value = row.number(i, i == 0 ? Dimension::speed : Dimension::temperature, units);
      if (!value) return value.error();
      values[i] = *value;
    }
    rows.push_back({values[0], values[1], values[2]});
  }
  return rows;
}

Result<std::string> simulated_lab_rows(const LabSetup& setup) {
  if (const auto valid = laboratory(setup); !valid) return valid.error();
  const Units& units = setup.units;
  std::string text =
      fill("# {}\n", {units.say(words::fit_simulated{
                         .radius = arg::round_value(setup.bulb.bulb_radius, Dimension::radius)})});
  LabSetup run = setup;
  double phase = 0;
  for (const double speed : {0.2, 0.5, 1.0, 2.0, 3.0, 5.0, 8.0}) {
    run.bulb.air_speed = speed;
    // Steps of the golden ratio scatter evenly, and the same on every machine.
    phase = std::fmod(phase + 0.618034, 1);
    const double wet_bulb =
        run.dry_bulb - std::max(0.0, wet_bulb_depression(run) + 0.35 * (phase - 0.5));
    text += fill("{}  {}  {}\n", {format_value(speed, Dimension::speed, units).number,
                                  format_value(run.dry_bulb, Dimension::temperature, units).number,
                                  format_value(wet_bulb, Dimension::temperature, units).number});
  }
  return text;
}

} // namespace wetbulb
