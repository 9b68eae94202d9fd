// The check values are worked by hand from the balance of water, and agree with Thomson (1977)
// and Waller (2000).
#include "wetbulb/conservation/showcase.hpp"

#include <numbers>

#include "random.hpp"
#include "support.hpp"
#include "wetbulb/conservation/crate.hpp"
#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/analysis/cased.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("a case's half-time, and its drift") {
  const Buffering thomsons = must(showcase({1, 1, 20, 2}));
  CHECK_NEAR(thomsons.half_time, 161.05, 0.1);
  CHECK_NEAR(must(showcase({3, 0.25, 6, 4})).half_time, 131.06, 0.1);
  CHECK_NEAR(must(showcase({1, 1})).half_time, 0.69, 0.005);
  CHECK_NEAR(drifted(50, 30, 30, thomsons), 47.58, 0.01);
  CHECK_NEAR(drifted(50, 30, 90, thomsons), 43.58, 0.01);
  CHECK(refusal(showcase({1, 0})).field == "airChangesPerDay");
}

TEST_CASE("the gel needed by a steady leak, and when a given amount is spent") {
  CHECK_NEAR(must(silica_gel({1, 0.2, 0, 8}, {35, 50, 10, 90})).mass_needed, 0.584, 0.001);
  CHECK_NEAR(must(silica_gel({1, 1, 0, 2}, {70, 50, 10, 90})).mass_needed, 15.56, 0.01);
  CHECK_NEAR(must(silica_gel({1, 0.2, 0.332, 8}, {35, 50, 10, 90})).days_to_service, 90, 0.15);
  CHECK_NEAR(must(silica_gel({1, 1, 11.14, 2}, {70, 50, 10, 90})).days_to_service, 90, 0.1);
  CHECK(std::isnan(must(silica_gel({1, 1, 1}, {53, 50, 5, 90})).days_to_service));
}

TEST_CASE("a case passes its share of a room's cycle") {
  const auto passed = [](const Showcase& spec, double period, int steps) {
    Series room;
    for (int step = 0; step < 10 * steps; ++step) {
      room.time.push_back(period * ms_per_day * step / steps);
      room.dry_bulb.push_back(20);
      room.relative_humidity.push_back(50 + 10 * std::sin(2 * std::numbers::pi * step / steps));
    }
    const std::vector<double> inside = must(series_in_case(room, spec, 50)).relative_humidity;
    return (*std::max_element(inside.end() - steps, inside.end()) - 50) / 10;
  };
  CHECK_NEAR(passed({1, 1}, 1, 144), 0.157, 0.001);
  CHECK_NEAR(passed({1, 1, 20, 2}, 365, 365), 0.2425, 0.001);
}

TEST_CASE("a packed crate from 20 °C and 50 %, at 5, 10, 30 and 35 °C") {
  const Given start{.dry_bulb = 20, .relative_humidity = 50};
  constexpr std::array temperatures{5.0, 10.0, 30.0, 35.0};
  for (const auto& [wood, humidities] :
       std::to_array<std::pair<double, std::array<double, 4>>>({{0, {100, 92.0, 28.5, 21.8}},
                                                                {0.1, {68.9, 63.5, 36.2, 30.3}},
                                                                {1, {51.6, 51.1, 48.1, 46.7}},
                                                                {10, {48.9, 49.1, 51.5, 52.4}},
                                                                {100, {48.6, 48.8, 51.9, 53.0}}})) {
    for (std::size_t i = 0; i < temperatures.size(); ++i)
      CHECK_NEAR(must(packed_crate(start, {temperatures[i], 2, 2 * wood})).air.relative_humidity,
                 humidities[i], 0.1);
  }
}

TEST_CASE("a crate's water is conserved") {
  Random random(16);
  for (int run = 0; run < 300; ++run) {
    const Climate before{random.between(0, 35), random.between(10, 95)};
    const Crate crate{random.between(-25, 55), random.between(0.05, 5),
                      std::pow(10, random.between(-3, 2))};
    const auto water = [&](const Climate& air) {
      return crate.wood_mass * wood_moisture(air) / 100 +
             crate.volume *
                 must(solve({.dry_bulb = air.dry_bulb, .relative_humidity = air.relative_humidity}))
                     .absolute_humidity;
    };
    const CrateAir after = must(packed_crate(
        {.dry_bulb = before.dry_bulb, .relative_humidity = before.relative_humidity}, crate));
    CHECK_NEAR((water(after.air) + after.condensate) / water(before), 1, 1e-6);
  }
}
