#include "wetbulb/conservation/airing.hpp"

#include "random.hpp"
#include "support.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Airing aired(Climate room, Climate outdoor, std::optional<Limits> limits = {}) {
  return must(airing({.dry_bulb = room.dry_bulb, .relative_humidity = room.relative_humidity},
                     {.outdoor = outdoor, .limits = std::move(limits)}));
}

} // namespace

TEST_CASE("airing is judged by the water in the outdoor air, and not by its RH") {
  // By a steam table, 1228 Pa at 10 °C and 2339 Pa at 20 °C.
  const Airing autumn = aired({20, 70}, {10, 95});
  CHECK_NEAR(autumn.aired.relative_humidity, 95 * 1228.0 / 2339, 0.1);
  CHECK(autumn.advice == AiringAdvice::helps);
  CHECK(aired({20, 70}, {-5, 90}).advice == AiringAdvice::helps_briefly);
  CHECK(aired({20, 30}, {-5, 90}).advice == AiringAdvice::harms);
  CHECK(aired({20, 30}, {20, 50}).advice == AiringAdvice::helps);
  CHECK(aired({20, 50}, {20, 55}).advice == AiringAdvice::harmless);
  CHECK(aired({20, 50}, {20, 80}).advice == AiringAdvice::harms);
  CHECK(aired({20, 70}, {20, 68}).advice == AiringAdvice::unclear);
  CHECK(aired({14, 75}, {25, 45}).advice == AiringAdvice::harms);
  CHECK(aired({14, 75}, {28, 55}).advice == AiringAdvice::condenses);
}

TEST_CASE("airing aims at the limits, where there are any") {
  CHECK(aired({20, 50}, {20, 35}, Guideline{.relative_humidity = {20, 40}}).advice ==
        AiringAdvice::helps);
  CHECK(aired({20, 50}, {20, 85}, Guideline{.relative_humidity = {30, 100}}).advice ==
        AiringAdvice::harms);
  CHECK(airing({.dry_bulb = 20, .relative_humidity = 50}, {.outdoor = {10, 120}}).error().field ==
        "outdoor.relativeHumidity");
}

TEST_CASE("airing that is said to help brings the room nearer to its limits") {
  Random random(28);
  int helped = 0;
  for (int i = 0; i < 1000; ++i) {
    const Climate room{random.between(5, 30), random.between(10, 95)};
    const Climate outdoor{random.between(1, 35), random.between(20, 100)};
    if (aired(room, outdoor).advice != AiringAdvice::helps) continue;
    ++helped;
    const double water =
        must(solve({.dry_bulb = outdoor.dry_bulb, .relative_humidity = outdoor.relative_humidity}))
            .mixing_ratio;
    const double after =
        must(solve({.dry_bulb = room.dry_bulb, .mixing_ratio = water})).relative_humidity;
    const auto excess = [](double humidity) { return std::max(0.0, std::abs(humidity - 50) - 10); };
    CHECK(excess(after) < excess(room.relative_humidity));
  }
  CHECK(helped > 100);
}
