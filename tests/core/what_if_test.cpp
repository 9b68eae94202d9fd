#include <numbers>

#include "made_records.hpp"
#include "wetbulb/plot/figures/replay.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

// IAPWS gives 1228.2, 1818.8 and 2339.3 Pa at 10, 16 and 20 °C.
namespace {

Series steady(Climate climate, int days = 10) {
  return record(
      days, [&](double) { return climate; }, 1);
}

} // namespace

TEST_CASE("a lower thermostat keeps the vapour, saves degree-hours, and stops at outdoors") {
  RoomChange change{
      .kind = ChangeKind::thermostat, .dry_bulb = 16, .air_flow = 100, .heat_loss = 66};
  const WhatIf cooler = must(what_if(steady({20, 40}), change));
  CHECK_NEAR(cooler.series.relative_humidity[5], 40 * 2339.3 / 1818.8, 0.02);
  CHECK_NEAR(cooler.degree_hours, -4 * 240, 1e-6);
  CHECK_NEAR(cooler.kilowatt_hours, -96, 1e-6);
  CHECK(cooler.without_outdoors == 100);
  CHECK(cooler.series.name.starts_with("What if, not measured"));
  change.outdoors = steady({19, 70});
  CHECK_NEAR(must(what_if(steady({20, 40}), change)).degree_hours, -240, 1e-6);
  CHECK(must(what_if(steady({12, 40}), change)).degree_hours == 0);
  CHECK(must(what_if(steady({20, 90}), {.dry_bulb = 10})).series.relative_humidity[0] == 100);
}

TEST_CASE("a humidistat heats to its RH, between its lowest and its highest temperature") {
  const auto heated = [](Climate room, double highest) {
    const RoomChange change{ChangeKind::humidistat, no_value, 80 * 1228.2 / 1818.8, 5, highest};
    return must(what_if(steady(room), change)).series.dry_bulb[0];
  };
  CHECK_NEAR(heated({10, 80}, 22), 16, 0.01);
  CHECK(heated({10, 80}, 13) == 13);
  CHECK(heated({1, 30}, 22) == 5);
  CHECK(heated({24, 80}, 22) == 24);
}

TEST_CASE("a humidifier and a dehumidifier move the water that the air flow carries") {
  // 10 % RH at 20 °C is 1.73 g/m³, and the dry air that it displaces makes that 1.5 to 1.8 % more.
  const double litres = 1.73e-3 * 1.017 * 100 * 240;
  const RoomChange wetter{
      .kind = ChangeKind::humidifier, .relative_humidity = 50, .volume = 200, .air_changes = 0.5};
  const WhatIf added = must(what_if(steady({20, 40}), wetter));
  CHECK_NEAR(added.litres, litres, 0.2);
  CHECK_NEAR(added.kilowatt_hours, 0.68 * added.litres, 1e-9);
  CHECK(added.degree_hours == 0);
  RoomChange drier{.kind = ChangeKind::dehumidifier, .relative_humidity = 40, .air_flow = 100};
  CHECK_NEAR(must(what_if(steady({20, 50}), drier)).litres, -litres, 0.2);
  CHECK(must(what_if(steady({20, 30}), drier)).litres == 0);
  drier.air_flow.reset();
  CHECK(std::isnan(must(what_if(steady({20, 50}), drier)).litres));
}

TEST_CASE("a what-if counts its period alone, and does not depend on the logging step") {
  const auto at_step = [](double hours, Interval period) {
    const Series series = record(
        20,
        [](double day) {
          return Climate{18 + 4 * std::sin(2 * std::numbers::pi * day), 45};
        },
        hours);
    return must(what_if(series, {.dry_bulb = 18}, {.period = period})).degree_hours;
  };
  // The mean of a sine's upper half is its amplitude over π.
  const double in_a_day = -24 * 4 / std::numbers::pi;
  CHECK_NEAR(at_step(1 / 12.0, {0, HUGE_VAL}) / 20, in_a_day, 0.01);
  CHECK_NEAR(at_step(1, {0, 5 * ms_per_day}) / 5, in_a_day, 0.2);
}

TEST_CASE("a setting that is missing or impossible is refused by name") {
  CHECK(what_if(steady({20, 40}), {}).error().field == "dryBulb");
  CHECK(what_if(steady({20, 40}), {ChangeKind::humidifier, 20, 140}).error().field ==
        "relativeHumidity");
  CHECK(what_if(steady({20, 40}), {ChangeKind::humidistat, 20, 58, 22, 5}).error().field ==
        "lowest");
}

TEST_CASE("a change that cures one risk and brings another is called mixed") {
  const Series series = record(
      200,
      [](double day) {
        return Climate{22, day < 100 ? 21.0 : 43.8};
      },
      6);
  const Replay cooler = must(replay(series, {.dry_bulb = 15.5}, {.limits = "bizot"}));
  CHECK(cooler.raised == std::vector{Risk::mould});
  CHECK(cooler.eased == std::vector{Risk::cracking});
  CHECK(cooler.effect == Effect::mixed);
  CHECK(has(cooler.humidity_figure, "<title>What if, not measured"));
}

TEST_CASE("wider limits change the time in limits, and no risk") {
  const Series series = record(100, [](double day) { return Climate{20, day < 50 ? 36.0 : 45.0}; });
  const Replay wider =
      must(replay(series, {ChangeKind::wider_limits, no_value, 5}, {.limits = "bizot"}));
  CHECK_NEAR(wider.before.in_limits, 50, 0.1);
  CHECK_NEAR(wider.after.in_limits, 100, 1e-9);
  CHECK(wider.eased.empty());
}

TEST_CASE("the months after an event are set beside the same months a year earlier") {
  const double event = 500 * ms_per_day;
  const Series room = record(
      600,
      [](double day) {
        return Climate{18, day < 500 ? 85.0 : 55.0};
      },
      3);
  const Series outdoors = record(
      600,
      [](double day) {
        return Climate{day < 365 ? 10.0 : 12.0, 80};
      },
      3);
  const YearOnYear found =
      must(year_on_year(room, {event, outdoors}, {.limits = "bizot"})).value_or(YearOnYear{});
  CHECK(found.later.low == event);
  CHECK(found.earlier.low == 135 * ms_per_day);
  CHECK(found.before.in_limits == 0);
  CHECK_NEAR(found.after.in_limits, 99, 0.1);
  CHECK(found.eased == std::vector{Risk::mould});
  CHECK_NEAR(found.warmer_by, 2, 1e-9);
  CHECK(found.weather_differed);
  CHECK_FALSE(must(year_on_year(steady({20, 50}, 370))));
  CHECK_FALSE(must(year_on_year(room, {595 * ms_per_day})));
}

TEST_CASE("a room has its time in each of ASHRAE's classes") {
  const auto classes = must(class_outlooks(steady({20, 72}, 200)));
  REQUIRE(classes.size() == 6);
  CHECK(classes[0].outlook.in_limits == 0);
  CHECK(classes[5].name == "ASHRAE D");
  CHECK_NEAR(classes[5].outlook.in_limits, 100, 1e-9);
}
