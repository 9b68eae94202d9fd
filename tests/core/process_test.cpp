// The check values are ASHRAE's examples (Fundamentals 2021, ch. 1) and five more, each worked with
// CoolProp 6.7.0's real gas at 101325 Pa.
#include "wetbulb/air/process.hpp"

#include "random.hpp"
#include "support.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Given at(double celsius, double humidity) {
  return {.dry_bulb = celsius, .relative_humidity = humidity};
}

StepResult after(const Given& given, const ProcessStep& step) {
  return must(process(given, {step})).at(0);
}

void check_air(const StepResult& result, double celsius, double humidity) {
  CHECK_NEAR(result.air.dry_bulb, celsius, 0.01);
  CHECK_NEAR(result.air.relative_humidity, humidity, 0.02);
}

/// In kg of dry air a second.
double flow_of(const Given& given, double cubic_metres) {
  return cubic_metres / must(solve(given)).specific_volume;
}

double condensed(double celsius) { return celsius < 0 ? 2.1 * celsius - 333.4 : 4.186 * celsius; }

ProcessStep any_step(Random& random, const Air& from) {
  const auto kind = static_cast<StepKind>(random.between(0, 5));
  if (kind == StepKind::temperature) return {.dry_bulb = random.between(-30, 50)};
  if (kind == StepKind::mix)
    return {.kind = kind,
            .air = at(random.between(-20, 40), random.between(0, 80)),
            .share = random.between(0, 1)};
  const double most = kind == StepKind::desiccant ? std::min(from.mixing_ratio, 0.003) : 0.01;
  return {.kind = kind, .water = random.between(0, most)};
}

} // namespace

TEST_CASE("heating, and cooling with dew and with frost") {
  const StepResult heated = after(at(2, 100), {.dry_bulb = 40});
  CHECK_NEAR(heated.heat * flow_of(at(2, 100), 10) / 491.38, 1, 5e-4);
  CHECK(heated.water == 0);

  const StepResult cooled = after(at(30, 50), {.dry_bulb = 10});
  check_air(cooled, 10, 100);
  CHECK_NEAR(cooled.heat * flow_of(at(30, 50), 5) / -198.19, 1, 5e-4);
  CHECK_NEAR(cooled.water * flow_of(at(30, 50), 5) / -0.03256, 1, 5e-4);

  const StepResult frozen = after(at(20, 50), {.dry_bulb = -10});
  CHECK_NEAR(frozen.water / -5.687e-3, 1, 5e-4);
  CHECK_NEAR(frozen.heat / -46.71, 1, 5e-4);
}

TEST_CASE("steam, evaporation and a desiccant, by an amount or to an RH") {
  const Given dry{.dry_bulb = 20, .thermodynamic_wet_bulb = 8};
  const StepResult steamed =
      after(dry, {.kind = StepKind::steam, .water = 0.01514 / 2, .water_temperature = 110});
  CHECK_NEAR(steamed.air.dry_bulb, 21.14, 0.01);
  CHECK_NEAR(steamed.air.dew_point, 13, 0.01);

  check_air(after(at(22, 25), {.kind = StepKind::evaporate, .water = 0.002}), 17.13, 50.17);
  check_air(after(at(20, 70), {.kind = StepKind::desiccant, .water = 0.003}), 27.13, 32.38);
  CHECK_NEAR(after(at(22, 25), {.kind = StepKind::evaporate, .relative_humidity = 50.17}).water,
             0.002, 1e-6);
  CHECK_NEAR(after(at(20, 70), {.kind = StepKind::desiccant, .relative_humidity = 32.38}).water,
             -0.003, 2e-6);

  const StepResult soaked = after(at(22, 25), {.kind = StepKind::evaporate, .water = 0.1});
  CHECK_NEAR(soaked.air.relative_humidity, 100, 1e-6);
  CHECK_NEAR(soaked.air.dry_bulb, must(solve(at(22, 25))).thermodynamic_wet_bulb, 0.05);
  CHECK_NEAR(soaked.fog, 0, 1e-9);
}

TEST_CASE("mixing, with fog and without") {
  const Given cold{.dry_bulb = 4, .thermodynamic_wet_bulb = 2};
  const double returned = flow_of(at(25, 50), 6.25);
  const StepResult mixed = after(cold, {.kind = StepKind::mix,
                                        .air = at(25, 50),
                                        .share = returned / (returned + flow_of(cold, 2))});
  CHECK_NEAR(mixed.air.dry_bulb, 19.63, 0.01);
  CHECK_NEAR(mixed.air.thermodynamic_wet_bulb, 14.56, 0.01);
  CHECK(mixed.fog == 0);

  const StepResult foggy =
      after(at(30, 95), {.kind = StepKind::mix, .air = at(2, 90), .share = 0.5});
  check_air(foggy, 18.94, 100);
  CHECK_NEAR(foggy.fog, 1.124e-3, 1e-6);
}

TEST_CASE("water and energy are conserved along seeded chains") {
  Random random(27);
  int foggy = 0;
  for (int chain = 0; chain < 300; ++chain) {
    const Options options{.method = chain % 2 == 0 ? "reference" : "ashrae"};
    const Given start = at(random.between(-15, 35), random.between(0, 80));
    Air from = must(solve(start, options));
    std::vector<ProcessStep> steps;
    for (int i = 0; i < 5; ++i) {
      const ProcessStep step = steps.emplace_back(any_step(random, from));
      const StepResult result = must(process(start, steps, options)).back();
      const double t = result.air.dry_bulb;
      const std::array brought{condensed(t), 2675.6, 4.186 * 15, 4.186 * t, 0.0};
      double water = from.mixing_ratio + result.water;
      double energy =
          from.enthalpy + result.heat + result.water * brought[static_cast<std::size_t>(step.kind)];
      if (step.air && step.share) {
        const Air other = must(solve(*step.air, options));
        water += *step.share * (other.mixing_ratio - from.mixing_ratio);
        energy += *step.share * (other.enthalpy - from.enthalpy);
      }
      CHECK_NEAR(result.air.mixing_ratio + result.fog, water, 1e-9);
      // At 0 °C any part of the fog may be ice.
      const double ice = t == 0 ? 333.4 * result.fog / 2 : 0;
      CHECK_NEAR(result.air.enthalpy + result.fog * condensed(t) - ice, energy,
                 ice + (t == 0 ? 1e-3 : 1e-6));
      foggy += result.fog > 1e-6 ? 1 : 0;
      from = result.air;
    }
  }
  CHECK(foggy > 50);
}

TEST_CASE("a step that cannot be taken is named") {
  const auto field = [](const ProcessStep& step) {
    return refusal(process(at(20, 50), {{.dry_bulb = 20}, step})).field;
  };
  CHECK(field({}) == "steps.1.dryBulb");
  CHECK(field({.kind = StepKind::steam}) == "steps.1.water");
  CHECK(field({.kind = StepKind::steam, .relative_humidity = 30}) == "steps.1.relativeHumidity");
  CHECK(field({.kind = StepKind::desiccant, .relative_humidity = 60}) ==
        "steps.1.relativeHumidity");
  CHECK(field({.kind = StepKind::desiccant, .water = 0.02}) == "steps.1.water");
  CHECK(field({.kind = StepKind::mix, .air = at(5, 50), .share = 2}) == "steps.1.share");
  CHECK(field({.kind = StepKind::mix, .air = at(5, 150), .share = 1}) ==
        "steps.1.air.relativeHumidity");
}
