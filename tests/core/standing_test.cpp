#include "support.hpp"
#include "wetbulb/records/analysis/standing.hpp"
#include "wetbulb/records/series/example.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

const double new_year = start_of({2025, 1, 1});

/// Hourly from New Year, in spells of some days of one climate each.
Series spells(std::initializer_list<std::pair<int, Climate>> parts) {
  Series series;
  for (const auto& [days, climate] : parts) {
    for (int hour = 0; hour < 24 * days; ++hour) {
      series.time.push_back(new_year + static_cast<double>(series.time.size()) * ms_per_hour);
      series.dry_bulb.push_back(climate.dry_bulb);
      series.relative_humidity.push_back(climate.relative_humidity);
    }
  }
  return series;
}

RoomStanding standing_of(const Series& series, bool is_outdoors = false) {
  return must(room_standing({.loggers = {must(summarise(series, {.limits = "bizot"}))},
                             .limits = "bizot",
                             .is_outdoors = is_outdoors,
                             .until = series.time.back()}));
}

} // namespace

TEST_CASE("a room's months say which way it was beyond its limits") {
  const RoomStanding room = standing_of(spells({{31, {20, 30}}, {7, {20, 62}}, {52, {20, 50}}}));
  REQUIRE(room.months.size() == 12);
  CHECK_FALSE(room.months[8].has_readings);
  CHECK(room.months[9].departure == Departure::too_dry);
  CHECK(room.months[9].is_mostly);
  CHECK(room.months[10].departure == Departure::too_damp);
  CHECK_FALSE(room.months[10].is_mostly);
  CHECK(room.months[11].departure == Departure::none);
  // The day after the last step is still changing too fast.
  CHECK_NEAR(*room.in_limits, 100.0 * 51 / 90, 0.05);
  CHECK(room.headline == "Too dry in Jan 2025");
  CHECK(room.concern == Concern::act);
  CHECK(room.latest->time == new_year + (90 * 24 - 1) * ms_per_hour);
}

TEST_CASE("one channel can show a breach, but not a pass") {
  const RoomStanding room =
      standing_of(spells({{10, {20, 50}}, {10, {no_value, 50}}, {10, {no_value, 90}}}));
  CHECK_FALSE(room.in_limits);
  CHECK_NEAR(room.broken, 100.0 / 3, 0.2);
  CHECK(std::isnan(room.latest->dry_bulb));
}

TEST_CASE("three weeks of damp stand worst, though no set point can be found for them") {
  const Series series = spells({{21, {20, 88}}});
  const RoomStanding room =
      must(room_standing({.loggers = {must(summarise(series, {.limits = "ashrae-aa"}))},
                          .limits = "ashrae-aa",
                          .until = new_year}));
  CHECK(room.concern == Concern::act);
  CHECK_NEAR(room.broken, 100, 1e-9);
  CHECK(room.headline == "Mould likely");
  CHECK(room.trouble == "Too damp throughout");
}

TEST_CASE("a failed sensor's last rows are not the room's latest reading") {
  const RoomStanding room = standing_of(spells({{30, {20, 50}}, {1, {0, 0}}}));
  CHECK(room.latest->relative_humidity == 50);
}

TEST_CASE("a cold room that is damp all year needs action more than one that is only too warm") {
  const RoomStanding damp = standing_of(spells({{353, {8, 77}}, {12, {18, 55}}}));
  const RoomStanding warm = standing_of(spells({{365, {27, 50}}}));
  CHECK(warm.broken > damp.broken);
  CHECK(damp.need > warm.need);
}

TEST_CASE("without limits a room stands by its risks, whatever its last reading by hand") {
  const auto standing = [](const Series& series) {
    return must(room_standing({.loggers = {must(summarise(series))},
                               .visits = {{{20, 45}, new_year + 61 * ms_per_day}},
                               .until = new_year + 61 * ms_per_day}));
  };
  CHECK(standing(spells({{60, {20, 88}}})).headline == "Mould likely");
  CHECK(standing(spells({{60, {20, 45}}})).headline == "Low risks");
}

TEST_CASE("outdoors is not judged") {
  const RoomStanding outdoors = standing_of(spells({{30, {5, 95}}}), true);
  CHECK(outdoors.concern == Concern::none);
  CHECK_FALSE(outdoors.in_limits);
  CHECK(outdoors.months.back().has_readings);
}

TEST_CASE("without a logger, a room stands by its readings by hand") {
  const RoomStanding room =
      must(room_standing({.visits = {{{20, 50}, new_year}, {{16, 85}, new_year + ms_per_day}},
                          .limits = "bizot",
                          .until = new_year}));
  CHECK(room.is_by_hand);
  CHECK(*room.in_limits == 50);
  CHECK(room.headline == "Mould likely");
  CHECK(room.trouble == "Too damp");
}

TEST_CASE("a reading by hand that only just passes a limit is no call to act") {
  const auto standing = [](double humidity) {
    return must(room_standing({.visits = {{{18, humidity}, new_year}},
                               .limits = "bizot",
                               .until = new_year,
                               .hand_uncertainty = {0.2, 2}}));
  };
  CHECK(standing(59.5).concern == Concern::fine);
  CHECK(standing(60.4).concern == Concern::watch);
  CHECK(standing(60.4).headline == "Probably too damp");
  CHECK(standing(64.5).concern == Concern::act);
}

TEST_CASE("a room has one word on mould, though its last reading is milder than its record") {
  const Series series = spells({{60, {20, 88}}, {1, {20, 70}}});
  const RoomStanding room =
      must(room_standing({.loggers = {must(summarise(series))}, .until = series.time.back()}));
  CHECK(room.headline == "Mould likely");
  CHECK(room.trouble.empty());
}

TEST_CASE("a reading from before the twelve months is shown, and gives no verdict") {
  const RoomStanding room = must(room_standing(
      {.visits = {{{16, 85}, new_year}}, .limits = "bizot", .until = start_of({2026, 1, 1})}));
  CHECK(room.latest->time == new_year);
  CHECK(room.concern == Concern::none);
  CHECK(room.headline.empty());
}

TEST_CASE("the example museum has a damp room, a dry one and sound ones, whenever it ends") {
  for (const int month : {2, 8}) {
    const auto rooms = must(example_museum(start_of({2026, month, 20})));
    REQUIRE(rooms.size() == 7);
    CHECK(standing_of(rooms[0].series).in_limits < 10);
    CHECK(standing_of(rooms[1].series).departure == "Too dry");
    CHECK(standing_of(rooms[4].series).concern == Concern::fine);
    CHECK(standing_of(rooms[5].series).concern == Concern::fine);
  }
}
