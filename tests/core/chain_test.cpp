// The check values are those of process_test.cpp: ASHRAE's examples, by CoolProp's real gas.
#include "wetbulb/air/chain.hpp"

#include "support.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

const Given summer{.dry_bulb = 30, .relative_humidity = 50};

} // namespace

TEST_CASE("a flow of air gives litres an hour and watts") {
  const ChainStep coil = must(run_chain({summer, {{.dry_bulb = 10}}, 5 * 3600})).steps.at(0);
  CHECK(coil.effect == StepEffect::dew);
  CHECK_NEAR(coil.power / -198190, 1, 5e-4);
  CHECK_NEAR(coil.water_flow / (-32.56 * 3.6), 1, 5e-4);
  CHECK_NEAR(coil.condensation_point, must(solve(summer)).dew_point, 1e-9);
  CHECK(std::isnan(must(run_chain({summer, {{.dry_bulb = 10}}})).steps.at(0).power));
  CHECK(run_chain({summer, {}, -1}).error().field == "airFlow");
}

TEST_CASE("air that is mixed in adds to the flow") {
  const auto power_after = [](double share) {
    const ProcessStep mix{.kind = StepKind::mix, .air = summer, .share = share};
    return must(run_chain({summer, {mix, {.dry_bulb = 35}}, 1000})).steps.at(1).power;
  };
  CHECK_NEAR(power_after(0.75) / power_after(0), 4, 1e-6);
  CHECK(std::isnan(power_after(1)));
}

TEST_CASE("a step whose RH is passed already is idle") {
  for (const ProcessStep& step : {ProcessStep{.kind = StepKind::steam, .relative_humidity = 40},
                                  {.kind = StepKind::evaporate, .relative_humidity = 50},
                                  {.kind = StepKind::desiccant, .relative_humidity = 60}}) {
    const ChainResult result = must(run_chain({summer, {step}}));
    CHECK(result.steps.at(0).effect == StepEffect::idle);
    CHECK(result.water_change == 0);
  }
  // Over frost the RH, which is over water, cannot rise further.
  const ChainResult frozen = must(run_chain(
      {summer, {{.dry_bulb = -10}, {.kind = StepKind::steam, .relative_humidity = 100}}}));
  CHECK(frozen.steps.at(0).effect == StepEffect::frost);
  CHECK(frozen.steps.at(1).effect == StepEffect::idle);
  CHECK(run_chain({summer, {{.kind = StepKind::steam, .relative_humidity = -5}}}).error().field ==
        "steps.0.relativeHumidity");
}
