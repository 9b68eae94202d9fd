#include <numbers>

#include "made_records.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Risks risks_in(const Series& series) { return must(analyse(series)).statistics.risks; }

Risks steady(Climate climate, int days = 60) {
  return risks_in(record(
      days, [&](double) { return climate; }, 6));
}

} // namespace

// At 20 °C, wood's moisture is 5, 7, 10.5 and 12.5 % at 22.8, 35.2, 57.3 and 67.3 % RH.
TEST_CASE("cracking and corrosion change level at the published moisture contents") {
  CHECK(steady({20, 22.6}).cracking.level == RiskLevel::high);
  CHECK(steady({20, 23.0}).cracking.level == RiskLevel::low);
  CHECK(steady({20, 67.1}).cracking.level == RiskLevel::low);
  CHECK(steady({20, 67.5}).cracking.is_too_damp);
  CHECK(steady({20, 35.0}).corrosion.level == RiskLevel::low);
  CHECK(steady({20, 35.4}).corrosion.level == RiskLevel::some);
  CHECK(steady({20, 57.1}).corrosion.level == RiskLevel::some);
  CHECK(steady({20, 57.5}).corrosion.level == RiskLevel::high);
}

TEST_CASE("oak moves by 0.365 % for each point of moisture, and a day's swing never reaches it") {
  const Risks seasons = risks_in(record(120, [](double day) {
    return Climate{20, day < 60 ? 35.2 : 67.2};
  }));
  CHECK_NEAR(seasons.cracking.movement, 0.365 * 5.48, 0.01);
  CHECK(seasons.cracking.level == RiskLevel::some);
  const Risks daily = risks_in(record(120, [](double day) {
    return Climate{20, hour_of(day) < 12 ? 20.0 : 70.0};
  }));
  CHECK(daily.cracking.movement < 0.02);
}

TEST_CASE("ageing follows the preservation index") {
  CHECK(steady({22, 50}).ageing.level == RiskLevel::high);
  CHECK(steady({18, 45}).ageing.level == RiskLevel::some);
  CHECK(steady({12, 40}).ageing.level == RiskLevel::low);
}

TEST_CASE(
    "mould is possible after 30 days above 65 %, and likely once spores have had their time") {
  const auto with_spell = [](double days, double humidity) {
    return risks_in(record(90,
                           [&](double day) {
                             return Climate{20, day < days ? humidity : 50};
                           }))
        .mould.level;
  };
  CHECK(with_spell(29, 70) == RiskLevel::low);
  CHECK(with_spell(31, 70) == RiskLevel::some);
  CHECK(with_spell(20, 90) == RiskLevel::high);
}

TEST_CASE("under 30 days only a level that is already high is given") {
  CHECK(steady({15, 45}, 29).mould.level == RiskLevel::unrated);
  CHECK(steady({15, 45}, 29).cracking.level == RiskLevel::unrated);
  CHECK(steady({15, 45}, 30).cracking.level == RiskLevel::low);
  CHECK(steady({22, 92}, 20).mould.level == RiskLevel::high);
  CHECK(steady({22, 92}, 20).corrosion.level == RiskLevel::high);
  CHECK(steady({22, 92}, 1).cracking.level == RiskLevel::unrated);
}

TEST_CASE("damp without a temperature is never rated as little risk of mould") {
  const Series series = record(90, [](double day) {
    return day < 83 ? Climate{20, 50} : Climate{no_value, 90};
  });
  CHECK(risks_in(series).mould.level == RiskLevel::unrated);
}

TEST_CASE("ageing and corrosion are of concern only for what the room holds") {
  const Series series = record(
      60,
      [](double) {
        return Climate{22, 60};
      },
      6);
  const auto concerns = [&](const std::vector<Holding>& holds) {
    const std::vector<Rating> ratings = must(analyse(series, {.holds = holds})).statistics.ratings;
    return std::pair(ratings[2].concern, ratings[3].concern);
  };
  CHECK(concerns({}) == std::pair(Concern::none, Concern::none));
  CHECK(concerns({Holding::photographs}) == std::pair(Concern::act, Concern::none));
  CHECK(concerns({Holding::metals}) == std::pair(Concern::none, Concern::act));
}

TEST_CASE("the risks do not depend on the logging step") {
  const auto at_step = [](double hours) {
    return risks_in(record(
        365,
        [](double day) {
          const double daily = std::sin(2 * std::numbers::pi * day);
          return Climate{16 + 5 * std::sin(day / 58) + daily,
                         62 + 18 * std::sin(day / 58) - 3 * daily};
        },
        hours));
  };
  const Risks fine = at_step(1 / 6.0);
  const Risks coarse = at_step(3);
  CHECK_NEAR(coarse.cracking.movement, fine.cracking.movement, 0.01);
  CHECK_NEAR(coarse.ageing.preservation_index, fine.ageing.preservation_index, 0.2);
  CHECK_NEAR(coarse.mould.germination / fine.mould.germination, 1, 0.03);
}
