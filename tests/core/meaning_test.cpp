#include "support.hpp"
#include "wetbulb/conservation/conditioning.hpp"
#include "wetbulb/conservation/glance.hpp"
#include "wetbulb/conservation/surface.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Meaning meaning_at(double dry_bulb, double humidity, std::optional<Limits> limits = {},
                   double spread = 0) {
  const Glance seen = glance({.read = {.dry_bulb = dry_bulb, .relative_humidity = humidity},
                              .options = {.uncertainty = Given{.relative_humidity = spread}},
                              .limits = std::move(limits)});
  REQUIRE(seen.meaning);
  return *seen.meaning;
}

} // namespace

// Bizot's limits are 16 to 25 °C and 40 to 60 %.
TEST_CASE("the headline says which way a reading is beyond its limits") {
  CHECK(meaning_at(20, 50, "bizot").headline == "In limits");
  CHECK(meaning_at(20, 62, "bizot").headline == "Too damp");
  CHECK(meaning_at(20, 30, "bizot").headline == "Too dry");
  CHECK(meaning_at(27, 50, "bizot").headline == "Too warm");
  CHECK(meaning_at(10, 50, "bizot").headline == "Too cold");
  CHECK(meaning_at(27, 30, "bizot").headline == "Too dry and too warm");
  CHECK(meaning_at(10, 62, "bizot").headline == "Too damp and too cold");
}

TEST_CASE("within twice its uncertainty of a limit, a reading is one to watch") {
  CHECK(meaning_at(20, 55, "bizot", 2).concern == Concern::fine);
  CHECK(meaning_at(20, 58, "bizot", 2).concern == Concern::watch);
  CHECK(meaning_at(20, 58, "bizot", 2).headline == "In limits, but close");
  CHECK(meaning_at(20, 62, "bizot", 2).headline == "Probably too damp");
  CHECK(meaning_at(20, 64.5, "bizot", 2).concern == Concern::act);
  CHECK(meaning_at(27, 62, "bizot", 2).headline == "Too warm");
}

TEST_CASE("mould is named with or without limits, and wide limits do not hide it") {
  // 85 % is 8 points over the critical RH at 16 °C: between the table's 4 days at 7 and 2 at 10.
  CHECK(meaning_at(16, 85, "bizot").detail == "Mould can start in about 3 days.");
  CHECK(meaning_at(16, 85).headline == "Mould likely");
  CHECK(meaning_at(16, 85).concern == Concern::act);
  CHECK(meaning_at(16, 85, Guideline{.relative_humidity = {0, 95}}).headline == "Mould likely");
  CHECK(meaning_at(20, 70, "ashrae-d").concern == Concern::watch);
  CHECK(meaning_at(20, 50).concern == Concern::none);
  CHECK(meaning_at(-20, 98).mould == MouldRisk::unlikely);
}

TEST_CASE("the scale is of the quantity that is at issue") {
  const LimitScale humidity = *meaning_at(20, 30, "bizot").scale;
  CHECK_NEAR(humidity.reading, 30, 1e-9);
  CHECK_NEAR(humidity.limits.high, 60, 1e-9);
  const LimitScale temperature = *meaning_at(27, 50, "bizot").scale;
  CHECK(temperature.quantity == Quantity::dry_bulb);
  CHECK(temperature.reading > temperature.limits.high);
  CHECK(meaning_at(20, 50, "ashrae-d").scale->low_text.empty());
}

TEST_CASE("a glance answers as far as it can") {
  const Glance bad_limits = glance({.read = {.dry_bulb = 20, .wet_bulb = 15},
                                    .limits = Guideline{.relative_humidity = {65, 60}}});
  CHECK(bad_limits.air);
  CHECK(bad_limits.limits_error);
  const Glance in_fahrenheit = glance({.read = {.dry_bulb = 104, .wet_bulb = 90}});
  CHECK(in_fahrenheit.error);
  CHECK(in_fahrenheit.other_scale);
  const Glance corrected = glance(
      {.read = {.dry_bulb = 20, .wet_bulb = 19.5}, .corrections = ThermometerCorrections{0, 0.5}});
  CHECK_NEAR(corrected.air->relative_humidity, 100, 1e-9);
}

TEST_CASE(
    "less than a degree or a point of RH needs no doing, however little water the air holds") {
  const auto needs = [](Climate now, Climate target) {
    return must(conditioning({.dry_bulb = now.dry_bulb, .relative_humidity = now.relative_humidity},
                             {100, 1, now, target}));
  };
  CHECK(needs({20, 50}, {20, 50.9}).water == Direction::none);
  CHECK(needs({20, 50}, {20, 51.1}).water == Direction::up);
  CHECK(needs({20, 50}, {19.1, 50}).heat == Direction::none);
  CHECK(needs({20, 50}, {18.9, 50}).heat == Direction::down);
  CHECK(needs({-20, 55}, {-20, 40}).water == Direction::down);
  CHECK(needs({20, 50}, {20, 50}).airing == Direction::none);
}

TEST_CASE("a wet surface must pass the dew point before warming dries it") {
  const Given room{.dry_bulb = 20, .dew_point = 12};
  const SurfaceMould wet = must(surface_mould(room, 8));
  CHECK_NEAR(wet.air.relative_humidity, 100, 1e-9);
  CHECK_NEAR(wet.warmer_by, must(mould({8, 100})).warmer_by + 4, 1e-9);
  const Options doubtful{.uncertainty = Given{.relative_humidity = 2}};
  const auto is_close = [&](double humidity) {
    return must(surface_mould(
                    {.dry_bulb = 20, .relative_humidity = critical_humidity(20) + humidity}, {},
                    doubtful))
        .is_too_close;
  };
  CHECK(is_close(3.9));
  CHECK_FALSE(is_close(4.1));
}
