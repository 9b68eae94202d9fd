#include "support.hpp"
#include "wetbulb/lab/compare.hpp"
#include "wetbulb/lab/fit.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

FitSpec noisy_rows(Random& random, double radius, double noise) {
  FitSpec spec{.relative_humidity = 30};
  for (const double speed : {0.2, 0.3, 0.5, 0.8, 1.0, 2.0, 3.0, 5.0, 8.0, 10.0}) {
    const double depression = wet_bulb_depression({{speed, radius}, 21, 30});
    spec.rows.push_back({speed, 21, 21 - depression + noise * random.normal()});
  }
  return spec;
}

} // namespace

TEST_CASE("the laboratory gives Fig. 5a's bulb, with its heat flows worked by hand") {
  const auto lab = must(laboratory({{1, 0.01}, 20.3, 27.8}));
  CHECK_NEAR(lab.depression, 9.24, 5e-3);
  CHECK_NEAR(lab.coefficient, 7.005e-4, 5e-8);
  CHECK_NEAR(lab.reynolds, 1333.3, 0.05);
  // 4π × 0.01 m × 0.026 W/(m K) × 9.24 K × (1 + 0.3 × 36.515 × 0.8879)
  CHECK_NEAR(lab.heat.convection, 0.3238, 3e-4);
  // 100 × (7.005 − 5.880)e-4 × 101325 × 9.24 / 2382.5
  CHECK_NEAR(lab.humidity_error, 4.42, 0.01);
}

TEST_CASE("the heat balance sums to zero, and the needed speed meets the tolerance") {
  Random random(2024);
  for (int i = 0; i < 60; ++i) {
    LabSetup setup{{random.between(0, 10), random.between(5e-4, 0.02), random.between(0, 1)},
                   random.between(0, 40),
                   random.between(0, 99),
                   random.between(0.5, 4)};
    const auto lab = must(laboratory(setup));
    CHECK_NEAR((lab.heat.convection + lab.heat.radiation) / -lab.heat.evaporation, 1, 1e-9);
    CHECK_NEAR(lab.radiative_share, 100 * lab.heat.radiation / -lab.heat.evaporation, 1e-6);
    if (!(lab.needed_speed > 0)) continue;
    setup.bulb.air_speed = lab.needed_speed;
    CHECK_NEAR(std::abs(must(laboratory(setup)).humidity_error), setup.tolerance, 1e-6);
  }
}

TEST_CASE("the fit recovers a known radius, as often as its uncertainty claims") {
  Random random(5);
  CHECK_NEAR(must(fit_bulb_radius(noisy_rows(random, 0.007, 0))).bulb_radius, 0.007, 1e-8);
  int within_one = 0;
  for (int i = 0; i < 100; ++i) {
    const auto fit = must(fit_bulb_radius(noisy_rows(random, 0.007, 0.1)));
    CHECK_NEAR(fit.bulb_radius, 0.007, 0.0025);
    within_one += std::abs(fit.bulb_radius - 0.007) < fit.scatter_uncertainty ? 1 : 0;
  }
  // Student's t with 9 degrees of freedom gives 66 of 100, give or take 5.
  CHECK(within_one > 52);
  CHECK(within_one < 80);
}

TEST_CASE("the fit's coefficients are those that turn its rows into the room's RH") {
  Random random(7);
  const FitSpec spec = noisy_rows(random, 0.007, 0);
  const auto fit = must(fit_bulb_radius(spec));
  REQUIRE(fit.coefficients.size() == spec.rows.size());
  for (std::size_t i = 0; i < spec.rows.size(); ++i) {
    const Options options{.method = "corpart", .instrument = Coefficient{fit.coefficients[i]}};
    const Given bulbs{.dry_bulb = spec.rows[i].dry_bulb, .wet_bulb = spec.rows[i].wet_bulb};
    CHECK_NEAR(must(solve(bulbs, options)).relative_humidity, spec.relative_humidity, 0.01);
  }
}

TEST_CASE("the room's RH adds to the uncertainty what refitting with it would") {
  Random random(6);
  FitSpec spec = noisy_rows(random, 0.007, 0);
  spec.humidity_uncertainty = 0.01;
  const auto fit = must(fit_bulb_radius(spec));
  spec.relative_humidity += 0.01;
  CHECK_NEAR(std::abs(must(fit_bulb_radius(spec)).bulb_radius - fit.bulb_radius) / fit.uncertainty,
             1, 0.01);
}

TEST_CASE("too few or contradictory rows get a clear message") {
  const auto fault = [](std::vector<LabRow> rows) {
    return refusal(fit_bulb_radius({std::move(rows), 50})).message;
  };
  CHECK(has(fault({{1, 20, 14}, {2, 20, 13.8}}), "from 3"));
  CHECK(has(fault({{1, 20, 14}, {1, 20, 13.8}, {1, 20, 14}}), "same air speed"));
  CHECK(has(fault({{1, 20, 14}, {2, 14, 20}, {3, 20, 14}}), "Row 2"));
  CHECK(has(fault({{1, 20, 9}, {2, 20, 9}, {3, 20, 9}}), "No bulb would cool this much"));
  CHECK(has(fault({{0.5, 20, 12}, {2, 20, 14}, {8, 20, 17}}), "contradict"));
}

TEST_CASE("rows are read as typed or pasted") {
  for (const char* text :
       {"0.5 20 14.5", "U\tdry\twet\r\n0,5\t20\t14,5\r\n", "0,5;20;14,5", "0.5,20,14.5",
        "0.5, 20, 14.5", "# note\n\n0.5 m/s 68 °F 14.5", "0,5 20 14,5"}) {
    CAPTURE(text);
    const auto rows = must(parse_lab_rows(text, {}));
    REQUIRE(rows.size() == 1);
    CHECK_NEAR(rows[0].air_speed + rows[0].dry_bulb * rows[0].wet_bulb, 290.5, 1e-9);
  }
  CHECK(has(refusal(parse_lab_rows("1 20 14\n2 20", {})).message, "Line 2"));
  CHECK(has(refusal(parse_lab_rows("0,5,20,14,5", {})).message, "three numbers"));
  CHECK(must(simulated_lab_rows({})).starts_with("# Simulated"));
}

TEST_CASE("a comparison uses each method as published") {
  const auto all = must(compare({.dry_bulb = 20, .wet_bulb = 15}, {.instrument = "still"}));
  CHECK_NEAR(all.methods.at(3).air->relative_humidity, 58.625, 5e-4);
  CHECK_NEAR(all.instruments.at(2).air->relative_humidity, 55.68, 5e-3);
  CHECK(has(must(compare({.dry_bulb = 20, .wet_bulb = 8})).instruments.at(3).refusal, "too low"));
}

TEST_CASE("a chart for a perfectly ventilated bulb reads Fig. 5a's air too humid") {
  // The true 27.8 %, plus 100 × (7.005 − 5.880)e-4 × 101325 × 9.24 / 2382.5
  CHECK_NEAR(must(laboratory({{1, 0.01}, 20.3, 27.8})).assumed_humidity, 27.8 + 4.42, 0.01);
}

TEST_CASE("the fit's scatter allows for the one radius that it has fitted") {
  // Each pair of rows lies 0.1 K either side of a 7 mm bulb, so that bulb fits best.
  FitSpec spec{.relative_humidity = 30};
  for (const double speed : {0.5, 3.0}) {
    const double wet_bulb = 21 - wet_bulb_depression({{speed, 0.007}, 21, 30});
    spec.rows.push_back({speed, 21, wet_bulb - 0.1});
    spec.rows.push_back({speed, 21, wet_bulb + 0.1});
  }
  const auto fit = must(fit_bulb_radius(spec));
  CHECK_NEAR(fit.residuals.at(0), 0.1, 1e-6);
  CHECK_NEAR(fit.residuals.at(1), -0.1, 1e-6);
  CHECK_NEAR(fit.scatter, std::sqrt(4 * 0.1 * 0.1 / 3), 1e-6);
}
