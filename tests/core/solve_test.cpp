#include "support.hpp"
#include "wetbulb/air/columns.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

constexpr auto givable = std::span(quantities).first(givable_quantities);

/// Mostly anywhere, but often at freezing, saturation, dryness or an end of the range.
Given random_state(Random& random) {
  double t = random.between(-60, 100);
  if (random.one_in(3)) t = random.between(-1, 1) * (random.one_in(2) ? 8 : 0.15);
  if (random.one_in(15)) t = random.one_in(2) ? 0 : (random.one_in(2) ? -60 : 100);
  double humidity = random.between(0.1, 100);
  if (random.one_in(5)) humidity = random.one_in(4) ? 0 : 100;
  return {.dry_bulb = t, .relative_humidity = humidity, .pressure = random.between(20e3, 200e3)};
}

Options random_options(const Method& method, Random& random) {
  Options options{.method = std::string(method.id)};
  if (random.one_in(3)) options.saturation_over = random.one_in(2) ? Phase::ice : Phase::water;
  if (random.one_in(4)) options.bulb = random.one_in(2) ? Bulb::automatic : Bulb::water;
  if (random.one_in(3))
    options.instrument =
        std::string(instruments()[static_cast<std::size_t>(random.between(0, 5))].id);
  if (random.one_in(8))
    options.instrument = Ventilation{random.between(0, 10), random.between(1e-3, 0.02)};
  return options;
}

/// Empty if solving back from this pair gives the same air, or the fault.
std::string round_trip_fault(const Solution& air, Options options, const QuantityInfo& a,
                             const QuantityInfo& b) {
  Given given{.pressure = air.pressure};
  given.*a.given = air[a.quantity];
  given.*b.given = air[b.quantity];
  // A bulb in the sliver where neither phase fits is reported as liquid, with a warning.
  for (const Quantity quantity : {a.quantity, b.quantity}) {
    const Phase phase = quantity == Quantity::wet_bulb ? air.bulb : air.thermodynamic_bulb;
    if (is_wet_bulb(quantity) && phase == Phase::water && air[quantity] < 0)
      options.bulb = Bulb::water;
  }
  const auto back = solve(given, options);
  if (!back) return back.error().message;
  if (std::abs(back->dry_bulb - air.dry_bulb) <= 1e-6 &&
      std::abs(back->relative_humidity - air.relative_humidity) <= 1e-6)
    return {};
  if (!warns(back->warnings, "two-states") || std::abs(back->other_dry_bulb - air.dry_bulb) > 1e-6)
    return "another state: " + std::to_string(back->dry_bulb);
  const auto twin = must(solve({.dry_bulb = back->dry_bulb,
                                .vapor_pressure = back->vapor_pressure,
                                .pressure = air.pressure},
                               options));
  const auto fits = [&](const QuantityInfo& q) {
    const double other =
        q.quantity == Quantity::wet_bulb ? twin.other_wet_bulb : twin.other_thermodynamic_wet_bulb;
    return std::abs(twin[q.quantity] - air[q.quantity]) <= 1e-6 ||
           (is_wet_bulb(q.quantity) && std::abs(other - air[q.quantity]) <= 1e-6);
  };
  return fits(a) && fits(b) ? "" : "the second state does not fit";
}

} // namespace

TEST_CASE("every method solves every allowed pair back to the same air") {
  Random random(1983);
  int solved = 0;
  for (const Method& method : methods()) {
    for (int i = 0; i < 400; ++i) {
      const Given state = random_state(random);
      const Options options = random_options(method, random);
      CAPTURE(method.id, i, *state.dry_bulb, *state.relative_humidity, *state.pressure);
      const auto air = solve(state, options);
      if (!air) {
        REQUIRE(has(air.error().message, "total pressure"));
        continue;
      }
      for (const QuantityInfo& a : givable) {
        for (const QuantityInfo& b : givable) {
          const bool no_temperature = air->relative_humidity == 0 &&
                                      a.quantity == Quantity::relative_humidity &&
                                      b.family == Family::water_content;
          if (a.quantity >= b.quantity || !independent(a.quantity, b.quantity) || no_temperature ||
              std::isnan((*air)[a.quantity] + (*air)[b.quantity]))
            continue;
          const std::string fault = round_trip_fault(*air, options, a, b);
          if (!fault.empty()) FAIL_CHECK(a.field << " with " << b.field << ": " << fault);
          ++solved;
        }
      }
    }
  }
  CHECK(solved > 80000);
}

TEST_CASE("Padfield's step at freezing gives two states, and ASHRAE's a gap") {
  const auto twice =
      must(solve({.relative_humidity = 50, .vapor_pressure = 307}, {.method = "padfield"}));
  CHECK(warns(twice.warnings, "two-states"));
  CHECK(twice.dry_bulb > 0);
  CHECK(twice.other_dry_bulb < 0);
  const auto gap =
      must(solve({.relative_humidity = 50, .vapor_pressure = 305.59}, {.method = "ashrae"}));
  CHECK(warns(gap.warnings, "freezing-step"));
  CHECK(gap.dry_bulb == 0);
}

TEST_CASE("saturation temperature inverts every curve") {
  for (const Method& method : methods()) {
    const Options options{.method = std::string(method.id)};
    for (const double t : {-150.0, -101.0, -60.0, -0.5, -1e-4, 0.0, 0.01, 35.0, 100.0}) {
      for (const Phase phase : {Phase::water, Phase::ice}) {
        if (phase == Phase::ice && t > triple_point) continue;
        CAPTURE(method.id, t, phase);
        CHECK_NEAR(must(saturation_temperature(must(saturation_pressure(t, phase, options, 8e4)),
                                               phase, options, 8e4)),
                   t, 1e-9);
      }
    }
  }
  CHECK(refusal(saturation_pressure(5, Phase::ice)).field == "temperature");
  CHECK(refusal(saturation_temperature(0, Phase::water)).field == "vaporPressure");
}

TEST_CASE("bad input names its field") {
  CHECK(refusal(solve({.dew_point = 10, .mixing_ratio = 0.008})).code == ErrorCode::dependent_pair);
  CHECK(refusal(solve({.wet_bulb = 15, .enthalpy = 42})).code == ErrorCode::dependent_pair);
  CHECK(refusal(solve({.dry_bulb = 20})).code == ErrorCode::missing);
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15, .dew_point = 11})).field == "dewPoint");
  for (const double bad : {no_value, HUGE_VAL, -60.01, 100.01})
    CHECK(refusal(solve({.dry_bulb = bad, .relative_humidity = 5})).field == "dryBulb");
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15, .pressure = 19999})).field == "pressure");
  CHECK(refusal(solve({.relative_humidity = 1, .dew_point = 40})).code == ErrorCode::out_of_range);
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15}, {.method = "guess"})).field == "method");
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15}, {.instrument = Ventilation{-1, 0.004}}))
            .field == "airSpeed");
}

TEST_CASE("an answer beyond a method's range, or above saturation over ice, carries a warning") {
  CHECK(warns(must(solve({.dry_bulb = 55, .relative_humidity = 50}, {.method = "karp"})).warnings,
              "outside-method-range"));
  CHECK(must(solve({.dry_bulb = 55, .relative_humidity = 50})).warnings.empty());
  CHECK(warns(must(solve({.dry_bulb = -10, .dew_point = -10}, {.method = "ashrae"})).warnings,
              "supersaturated-over-ice"));
}

TEST_CASE("thermometers good to 0.2 K give an Assmann's 58.63 % to ±1.99") {
  const auto air = must(solve({.dry_bulb = 20, .wet_bulb = 15},
                              {.uncertainty = Given{.dry_bulb = 0.2, .wet_bulb = 0.2}}));
  CHECK_NEAR(air.uncertainty->relative_humidity, 1.99, 5e-3);
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15}, {.uncertainty = Given{.dew_point = 0.2}}))
            .field == "uncertainty.dewPoint");
  CHECK(refusal(solve({.dry_bulb = 20, .wet_bulb = 15}, {.uncertainty = Given{.dry_bulb = -1}}))
            .field == "uncertainty.dryBulb");
}

TEST_CASE("uncertainties match solving again with each input nudged") {
  for (const Given& given : {Given{.wet_bulb = 15, .relative_humidity = 40, .altitude = 900},
                             Given{.wet_bulb = -8, .relative_humidity = 60, .altitude = 900}}) {
    const Given spread{.wet_bulb = 0.2, .relative_humidity = 2, .altitude = 100};
    const auto air = must(solve(given, {.uncertainty = spread}));
    for (const QuantityInfo& quantity : quantities) {
      double variance = 0;
      for (const auto member : {&Given::wet_bulb, &Given::relative_humidity, &Given::altitude}) {
        Given nudged = given;
        *(nudged.*member) += 1e-5 * *(spread.*member);
        variance +=
            std::pow((must(solve(nudged))[quantity.quantity] - air[quantity.quantity]) / 1e-5, 2);
      }
      CAPTURE(quantity.field);
      if (!std::isnan(variance))
        CHECK_NEAR((*air.uncertainty)[quantity.quantity] / std::sqrt(variance), 1, 1e-4);
    }
  }
}

TEST_CASE("columns go on past a bad row") {
  const std::array dry{20.0, 15.0, 20.0};
  const std::array wet{15.0, 20.0, 15.0};
  const std::array pressure{101325.0, 101325.0, 76300.0};
  const std::array<GivenColumn, 3> columns{
      {{&Given::dry_bulb, dry}, {&Given::wet_bulb, wet}, {&Given::pressure, pressure}}};
  const auto solved = must(solve_many(columns, {}, {.method = "karp"}));
  CHECK_NEAR(solved[Quantity::relative_humidity][0], 58.625, 5e-4);
  CHECK(std::isnan(solved[Quantity::relative_humidity][1]));
  CHECK_NEAR(solved[Quantity::relative_humidity][2], 62.157, 5e-4);
  CHECK(solved.errors.at(0).row == 1);
}

TEST_CASE("a long run of rows, which is tabulated, gives what each row gives alone") {
  Random random(11);
  for (const Method& method : methods()) {
    INFO(method.id);
    const Options options{.method = std::string(method.id)};
    const Given site{.pressure = random.between(20e3, 110e3)};
    std::vector<double> dry;
    std::vector<double> humidity;
    for (int row = 0; row < 2000; ++row) {
      dry.push_back(random.one_in(4) ? random.between(-1.5, 1.5) : random.between(-60, 100));
      humidity.push_back(random.one_in(10) ? 100 : random.between(0, 100));
    }
    const std::array<GivenColumn, 2> columns{
        {{&Given::dry_bulb, dry}, {&Given::relative_humidity, humidity}}};
    const auto solved = must(solve_many(columns, site, options));
    double worst = 0;
    std::size_t disagreements = 0;
    for (std::size_t row = 0; row < dry.size(); ++row) {
      const auto alone = solve(
          {.dry_bulb = dry[row], .relative_humidity = humidity[row], .pressure = site.pressure},
          options);
      for (const QuantityInfo& quantity : quantities) {
        const double expected = alone ? (*alone)[quantity.quantity] : no_value;
        const double actual = solved[quantity.quantity][row];
        disagreements += std::isnan(expected) == std::isnan(actual) ? 0U : 1U;
        worst = std::fmax(worst, std::abs(actual - expected) / (1 + std::abs(expected)));
      }
    }
    CHECK(disagreements == 0);
    CHECK(worst < (method.id == "reference" ? 1e-6 : 1e-9));
  }
}

TEST_CASE("a long run with a pressure for each row agrees with solving each row alone") {
  Random random(7);
  std::array<std::vector<double>, 3> rows;
  auto& [dry, humidity, pressure] = rows;
  for (int row = 0; row < 2000; ++row) {
    dry.push_back(random.one_in(4) ? random.between(-1.5, 1.5) : random.between(-60, 60));
    humidity.push_back(random.one_in(10) ? 100 : random.between(1, 100));
    pressure.push_back(random.between(60e3, 110e3));
  }
  const std::array<GivenColumn, 3> columns{{{&Given::dry_bulb, dry},
                                            {&Given::relative_humidity, humidity},
                                            {&Given::pressure, pressure}}};
  for (const Method& method : methods()) {
    INFO(method.id);
    const Options options{.method = std::string(method.id)};
    const auto solved = must(solve_many(columns, {}, options));
    double worst = 0;
    for (std::size_t row = 0; row < dry.size(); ++row) {
      const auto alone = must(solve(
          {.dry_bulb = dry[row], .relative_humidity = humidity[row], .pressure = pressure[row]},
          options));
      for (const QuantityInfo& quantity : quantities) {
        const double expected = alone[quantity.quantity];
        worst = std::fmax(worst, std::abs(solved[quantity.quantity][row] - expected) /
                                     (1 + std::abs(expected)));
      }
    }
    CHECK(solved.failed == 0);
    CHECK(worst < (method.id == "reference" ? 1e-6 : 1e-9));
  }
}

TEST_CASE("a dew point below a method's range is named, though both bulbs are within it") {
  // Corpart's curve is fitted from 0 to 30 °C.
  const auto air = must(solve({.dry_bulb = 20, .dew_point = -1}, {.method = "corpart"}));
  REQUIRE(air.warnings.size() == 1);
  CHECK(air.warnings[0].code == "outside-method-range");
  CHECK(air.warnings[0].field == "dewPoint");
  CHECK(must(solve({.dry_bulb = 20, .dew_point = 0}, {.method = "corpart"})).warnings.empty());
}
