#include "wetbulb/records/series/example.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb {
namespace {

/// How a room makes its climate out of the weather.
struct Design {
  Term name;
  RoomKind kind = RoomKind::room;
  /// In °C: its temperature at an outdoor 11 °C, the share of the weather that gets in, and what
  /// heating and cooling hold it to.
  double mild_temperature = 0;
  double coupling = 0;
  Interval held_temperature{-50, 50};
  /// In hours: how slowly it follows the outdoor warmth and moisture.
  double lag = 1;
  /// In Pa, from damp walls or visitors.
  double added_vapor = 0;
  /// In %: what plant or silica gel holds it to.
  Interval held_humidity{0, 99};
  /// In days before the end: when its logger's battery was flat.
  Interval outage{-1, -1};
  std::optional<Holding> holds;
};

constexpr auto designs = std::to_array<Design>({
    {.name = words::rooms_example_crypt,
     .mild_temperature = 13.5,
     .coupling = 0.45,
     .lag = 400,
     .added_vapor = 250,
     .holds = Holding::metals},
    {words::rooms_example_gallery, RoomKind::room, 19, 0.6, {23, 24.5}, 40, -10},
    {words::rooms_example_store, RoomKind::room, 15.3, 0.8, {-50, 50}, 30, 10},
    {words::rooms_example_library,
     RoomKind::room,
     21,
     0.35,
     {20.5, 24.4},
     120,
     260,
     {0, 58},
     {60, 125},
     Holding::paper},
    {words::rooms_example_case, RoomKind::showcase, 20, 0.3, {19.5, 24}, 900, 100, {44, 48}},
    {.name = words::rooms_example_vault,
     .mild_temperature = 16.7,
     .coupling = 0.02,
     .lag = 200,
     .held_humidity = {41, 42},
     .holds = Holding::photographs},
    {words::rooms_example_outdoors, RoomKind::outdoors, 11, 1},
});

double wave(double days, double period) { return std::sin(2 * std::numbers::pi * days / period); }

/// Coldest in mid-January and before dawn, with spells of some days whose periods never meet.
Climate weather_at(double time) {
  const double days = time / ms_per_day;
  const double season = wave(days - 106, 365.25);
  const double daily = wave(days - 0.37, 1) * (1 + 0.45 * season);
  const double spell = wave(days, 9.7) + 0.7 * wave(days, 23.3) + 0.5 * wave(days, 4.1);
  return {11 + 8.5 * season + 3 * daily + 1.8 * spell,
          std::clamp(77 - 8 * season - 11 * daily + 5 * wave(days, 6.3), 30.0, 99.0)};
}

Series series_of(const Design& design, double until, const Model& model) {
  const auto saturated = [&](double celsius) {
    return model.saturation(celsius, Phase::water).value;
  };
  constexpr int hours = 365 * 24;
  constexpr int settling = 90 * 24;
  const bool is_outdoors = design.kind == RoomKind::outdoors;
  Series series{model.units.say(design.name)};
  double warmth = 11;
  double vapor = 1000;
  for (int back = hours + settling; back >= 0; --back) {
    const double time = (std::floor(until / ms_per_hour) - back) * ms_per_hour;
    const Climate weather = weather_at(time);
    warmth += (weather.dry_bulb - warmth) / design.lag;
    vapor += (weather.relative_humidity / 100 * saturated(weather.dry_bulb) - vapor) / design.lag;
    if (back >= hours || design.outage.contains(back / 24.0)) continue;
    const double ripple = is_outdoors ? 0 : wave(time / ms_per_day - 0.35, 1);
    const double temperature =
        design.held_temperature.clamp(design.mild_temperature + design.coupling * (warmth - 11)) +
        0.4 * ripple;
    const double humidity =
        design.held_humidity.clamp(100 * (vapor + design.added_vapor) / saturated(temperature)) -
        0.6 * ripple;
    series.time.push_back(time);
    series.dry_bulb.push_back(std::round(10 * temperature) / 10);
    series.relative_humidity.push_back(std::round(10 * humidity) / 10);
  }
  return series;
}

} // namespace

Result<std::vector<ExampleRoom>> example_museum(double until, const Units& units) {
  if (!calendar_times().contains(until) || !calendar_times().contains(until - 500 * ms_per_day))
    return units.error(ErrorCode::out_of_range, "until", words::report_empty_period);
  const Model model = *make_model({.units = units});
  std::vector<ExampleRoom> rooms;
  rooms.reserve(designs.size());
  for (const Design& design : designs) {
    rooms.push_back({design.kind, series_of(design, until, model)});
    if (design.holds) rooms.back().holds = {*design.holds};
  }
  return rooms;
}

} // namespace wetbulb
