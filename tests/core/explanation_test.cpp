#include <numbers>

#include "made_records.hpp"
#include "wetbulb/records/analysis/explanation.hpp"
#include "wetbulb/records/series/example.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Series steady(Climate climate, int days = 59, double step = 1) {
  return record(
      days, [&](double) { return climate; }, step);
}

Cause lead(Climate room, Climate outdoors) {
  return must(explain(steady(room), steady(outdoors))).diagnoses.at(0).cause;
}

} // namespace

// IAPWS gives 611.2, 1228.2 and 2339.3 Pa at 0, 10 and 20 °C. Enhancement moves ratios by 0.01 %.
TEST_CASE("the RH's two parts are those of the closed form, and add up") {
  const ExplainedMonth month = must(explain(steady({20, 50}), steady({10, 80}))).months.at(1);
  const double warmed = 80 * 1228.2 / 2339.3;
  CHECK_NEAR(month.from_temperature, warmed - 80, 0.02);
  CHECK_NEAR(month.from_moisture, 50 - warmed, 0.02);
  CHECK_NEAR(80 + month.from_temperature + month.from_moisture, 50, 1e-9);
  const auto mixing_ratio = [](double vapor) {
    return 0.62195 * 1.004 * vapor / (101325 - 1.004 * vapor);
  };
  CHECK_NEAR(month.moisture_excess, mixing_ratio(0.5 * 2339.3) - mixing_ratio(0.8 * 1228.2), 5e-6);
  CHECK_NEAR(month.coverage, 100, 0.2);
}

TEST_CASE("outdoor air that would be over 100 % in a cold room is not clamped") {
  const ExplainedMonth month = must(explain(steady({10, 90}), steady({20, 80}))).months.at(0);
  CHECK_NEAR(month.from_temperature, 80 * 2339.3 / 1228.2 - 80, 0.05);
}

TEST_CASE("each cause is told from the others") {
  CHECK(lead({20, 80 * 611.2 / 2339.3}, {0, 80}) == Cause::heating);
  CHECK(lead({12, 90}, {10, 80}) == Cause::added);
  CHECK(lead({20, 45}, {20, 80}) == Cause::removed);
  CHECK(lead({12, 72}, {10, 80}) == Cause::weather);
}

TEST_CASE("records that barely overlap get no diagnosis") {
  const Explanation found = must(explain(steady({20, 20}), steady({0, 80}, 10)));
  CHECK(found.diagnoses.empty());
  CHECK_NEAR(found.days, 10, 0.05);
  CHECK(std::isnan(found.months.at(1).from_moisture));
}

TEST_CASE("an explanation does not depend on either logging step") {
  const auto wave = [](double day) { return std::sin(2 * std::numbers::pi * day); };
  const auto at_steps = [&](double inside, double outside) {
    return must(explain(record(
                            59,
                            [&](double day) {
                              return Climate{20 + wave(day), 50};
                            },
                            inside),
                        record(
                            59,
                            [&](double day) {
                              return Climate{8 + 4 * wave(day), 80 - 12 * wave(day)};
                            },
                            outside)))
        .months.at(1);
  };
  const ExplainedMonth fine = at_steps(0.25, 0.25);
  for (const ExplainedMonth& other : {at_steps(0.25, 1), at_steps(2, 1 / 6.0)}) {
    CHECK_NEAR(other.from_temperature, fine.from_temperature, 0.05);
    CHECK_NEAR(other.from_moisture, fine.from_moisture, 0.05);
  }
}

TEST_CASE("the example museum has each kind of trouble, and each is diagnosed, whenever it ends") {
  const int month = GENERATE(2, 5, 8, 12);
  CAPTURE(month);
  const auto rooms = must(example_museum(start_of({2026, month, 20})));
  const auto cause_in = [&](std::size_t room) {
    return must(explain(rooms[room].series, rooms[6].series)).diagnoses.at(0).cause;
  };
  const auto concern_in = [&](std::size_t room, Risk risk) {
    return must(analyse(rooms[room].series, {.holds = rooms[room].holds}))
        .statistics.ratings[static_cast<std::size_t>(risk)]
        .concern;
  };
  CHECK(cause_in(0) == Cause::added);
  CHECK(cause_in(1) == Cause::heating);
  CHECK(cause_in(2) == Cause::weather);
  CHECK(cause_in(5) == Cause::removed);
  CHECK(concern_in(0, Risk::mould) == Concern::act);
  CHECK(concern_in(0, Risk::corrosion) == Concern::act);
  CHECK(concern_in(1, Risk::cracking) == Concern::act);
  CHECK(concern_in(3, Risk::ageing) == Concern::act);
  CHECK(concern_in(5, Risk::ageing) == Concern::fine);
}
