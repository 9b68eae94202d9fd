// Readings taken by hand. Every answer here is plain by construction.
#include "support.hpp"
#include "wetbulb/air/thermometers.hpp"
#include "wetbulb/conservation/visits.hpp"
#include "wetbulb/plot/chart/chart.hpp"
#include "wetbulb/plot/figures/visits_figures.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("corrections are added to a psychrometer's readings, and to no others") {
  const Given meant = must(corrected({.dry_bulb = 20, .wet_bulb = 15}, {0.2, -0.5}));
  CHECK_NEAR(meant.dry_bulb.value_or(0), 20.2, 1e-12);
  CHECK_NEAR(meant.wet_bulb.value_or(0), 14.5, 1e-12);
  CHECK_NEAR(as_read(meant, {0.2, -0.5}).wet_bulb.value_or(0), 15, 1e-12);
  CHECK(must(corrected({.dry_bulb = 20, .relative_humidity = 50}, {0.2, -0.5})).dry_bulb == 20);
  CHECK(refusal(corrected({.dry_bulb = 20, .wet_bulb = 15}, {0, 15})).field == "wetCorrection");
}

TEST_CASE("two dry thermometers, once matched, read saturated air") {
  const double correction = must(matching_correction(20.1, 20.4, 0.1));
  CHECK_NEAR(correction, -0.2, 1e-12);
  const Given both_dry = must(corrected({.dry_bulb = 20.1, .wet_bulb = 20.4}, {0.1, correction}));
  CHECK_NEAR(must(solve(both_dry)).relative_humidity, 100, 1e-9);
  CHECK(has(refusal(matching_correction(20, 15, 0)).message, "wick"));
}

TEST_CASE("the other scale is offered only where it makes unlikely air likely") {
  const OtherScale meant = other_scale({.dry_bulb = 68, .wet_bulb = 59}).value_or(OtherScale{});
  CHECK(meant.unit == "F");
  CHECK_NEAR(meant.given.dry_bulb.value_or(0), 20, 1e-9);
  CHECK_NEAR(meant.given.wet_bulb.value_or(0), 15, 1e-9);
  CHECK(other_scale({.dry_bulb = 104, .relative_humidity = 30}));
  CHECK_FALSE(other_scale({.dry_bulb = 40, .wet_bulb = 35}));
  CHECK_FALSE(other_scale({.dry_bulb = -18, .relative_humidity = 40}));
  CHECK_FALSE(other_scale({.dry_bulb = 57, .wet_bulb = 68}));

  const Options us{.units = System::us};
  CHECK(other_scale({.dry_bulb = fahrenheit(20), .wet_bulb = fahrenheit(15)}, us)
            .value_or(OtherScale{})
            .unit == "C");
  CHECK_FALSE(other_scale({.dry_bulb = fahrenheit(-4), .relative_humidity = 40}, us));
}

TEST_CASE("a reading is far from the last beyond 5 K or 10 points") {
  CHECK_FALSE(climate_change({20, 50}, {25, 40}).is_far);
  CHECK(climate_change({20, 50}, {14.9, 50}).is_far);
  CHECK(climate_change({20, 50}, {20, 60.1}).is_far);
}

TEST_CASE("a place's figures have its limits, and the hygrometer's error where one was read") {
  VisitsSpec spec{.visits = {{{20, 50}, 2e12, 53}, {{21, 65}, 1.9e12, 61}}, .limits = "bizot"};
  const VisitsFigures figures = must(visits_figures(spec));
  CHECK(has(figures.relative_humidity, "Bizot"));
  CHECK(has(figures.hygrometer_error, "between −4.0\u00a0% and 3.0\u00a0%"));
  spec.visits = {{{20, 50}, 2e12}};
  CHECK(must(visits_figures(spec)).hygrometer_error.empty());
  spec.visits = {{{20, 50}, no_value}};
  CHECK(refusal(visits_figures(spec)).field == "visits");
}

TEST_CASE("a chart names the psychrometer only if it shows a wet bulb") {
  CHECK(has(must(chart({.lines = {Quantity::wet_bulb}})), "Assmann"));
  CHECK_FALSE(has(must(chart({.lines = {Quantity::relative_humidity}})), "Assmann"));
}
