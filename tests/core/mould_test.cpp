// The check values are from hourly steps of the VTT model, confirmed by Laukkarinen's code, and
// from the formulas of the models' sources worked by hand.
#include "wetbulb/conservation/mould.hpp"

#include <numbers>

#include "random.hpp"
#include "support.hpp"
#include "wetbulb/conservation/surface.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("the VTT index in steady climates, after 7, 28, 91 and 365 days") {
  struct Row {
    Climate climate;
    Sensitivity material;
    std::array<double, 4> indices;
  };
  using S = Sensitivity;
  for (const Row& row :
       std::to_array<Row>({{{22, 97}, S::very_sensitive, {0.719, 4.682, 5.505, 5.505}},
                           {{22, 97}, S::sensitive, {0.416, 1.443, 3.868, 4.677}},
                           {{22, 97}, S::medium_resistant, {0.052, 0.207, 0.672, 2.846}},
                           {{22, 97}, S::resistant, {0.023, 0.093, 0.301, 1.056}},
                           {{20, 85}, S::very_sensitive, {0.107, 0.428, 1.727, 2.616}},
                           {{20, 85}, S::sensitive, {0.061, 0.242, 0.766, 1.666}},
                           {{20, 85}, S::medium_resistant, {0, 0, 0, 0}},
                           {{10, 90}, S::very_sensitive, {0.149, 0.594, 2.804, 3.711}}})) {
    constexpr std::array days{7, 28, 91, 365};
    for (std::size_t i = 0; i < days.size(); ++i) {
      MouldGrowth growth({row.material});
      growth.pass(row.climate, 24 * days[i]);
      CHECK_NEAR(growth.index(), row.indices[i], 0.001);
    }
  }
}

TEST_CASE("the VTT index through damp and dry spells") {
  const auto after = [](MouldModel model, int cycles, Climate damp, double damp_hours, Climate dry,
                        double dry_hours) {
    MouldGrowth growth(model);
    for (int cycle = 0; cycle < cycles; ++cycle) {
      growth.pass(damp, damp_hours);
      growth.pass(dry, dry_hours);
    }
    return growth.index();
  };
  constexpr auto models = std::to_array<MouldModel>(
      {{Sensitivity::very_sensitive, 1}, {}, {Sensitivity::sensitive, 0.25}});
  constexpr std::array daily{2.561, 3.247, 1.082};
  constexpr std::array weekly{4.204, 4.633, 1.356};
  constexpr std::array once{3.730, 4.586, 1.205};
  for (std::size_t i = 0; i < models.size(); ++i) {
    CHECK_NEAR(after(models[i], 60, {20, 95}, 12, {20, 60}, 12), daily[i], 0.005);
    CHECK_NEAR(after(models[i], 4, {22, 97}, 168, {22, 50}, 168), weekly[i], 0.005);
    CHECK_NEAR(after(models[i], 1, {22, 97}, 672, {20, 50}, 1440), once[i], 0.005);
  }
}

TEST_CASE("Sedlbauer's limit, the days to germination, and what stops it") {
  constexpr std::array limits{86.5, 80.7, 77.6, 76.0, 75.2, 74.7, 74.7};
  for (std::size_t i = 0; i < limits.size(); ++i)
    CHECK_NEAR(must(mould({5.0 * static_cast<double>(i + 1), 50})).critical_humidity, limits[i],
               0.051);
  CHECK(std::isnan(must(mould({20, 75})).days_to_germination));
  CHECK_NEAR(must(mould({20, 80})).days_to_germination, 9.2, 0.051);
  CHECK_NEAR(must(mould({20, 85})).days_to_germination, 2.5, 0.051);
  CHECK_NEAR(must(mould({20, 90})).days_to_germination, 1.2, 0.051);
  CHECK(must(mould({20, 77})).days_to_germination == 16);
  CHECK(must(mould({20, 77})).bound == Bound::or_more);
  CHECK(must(mould({20, 99})).bound == Bound::or_less);
  CHECK(must(mould({20, 64})).risk == MouldRisk::unlikely);
  CHECK(must(mould({20, 65})).risk == MouldRisk::slow);
  CHECK_NEAR(must(mould({20, 85})).days_to_first_growth, 65.8, 0.1);
  CHECK_NEAR(must(mould({20, 90})).days_to_first_growth, 29.5, 0.1);
  CHECK(std::isnan(must(mould({20, 80})).days_to_first_growth));

  const double warmed = 12 + must(mould({12, 90})).warmer_by;
  const double vapor = must(solve({.dry_bulb = 12, .relative_humidity = 90})).vapor_pressure;
  CHECK_NEAR(must(solve({.dry_bulb = warmed, .vapor_pressure = vapor})).relative_humidity,
             critical_humidity(warmed), 1e-3);
  CHECK(refusal(mould({20, 101})).field == "relativeHumidity");
}

TEST_CASE("a record's mould figures do not depend on its logging step, and gaps add nothing") {
  const auto history = [](int minutes, double amplitude, Interval gap = {-2, -1}) {
    Series series;
    for (int minute = 0; minute < 40 * 1440; minute += minutes) {
      const double day = minute / 1440.0;
      if (gap.contains(day)) continue;
      series.time.push_back(minute * 60e3);
      series.dry_bulb.push_back(20);
      series.relative_humidity.push_back(85 +
                                         amplitude * std::sin(2 * std::numbers::pi * day / 3.1));
    }
    return must(analyse(series)).statistics.mould;
  };
  const MouldHistory finest = history(1, 13);
  CHECK(finest.index > 1);
  for (const int minutes : {15, 60, 120}) {
    CHECK_NEAR(history(minutes, 13).index, finest.index, 0.02);
    CHECK_NEAR(history(minutes, 13).germination / finest.germination, 1, 0.01);
  }
  const MouldHistory broken = history(60, 0, {10, 21.99});
  CHECK_NEAR(broken.index, 0.428, 0.001);
  CHECK_NEAR(broken.germination, 28 / days_to_germination({20, 85}), 1e-9);
}

TEST_CASE("nothing germinates in a freezer or an oven, and the damp is warned of") {
  for (const double celsius : {-20.0, -0.1, 60.0}) {
    const Mould damp = must(mould({celsius, 98}));
    CHECK(damp.risk == MouldRisk::unlikely);
    CHECK(std::isnan(damp.days_to_germination));
    CHECK(damp.warnings.at(0).code == "no-growth");
    CHECK(must(mould({celsius, 40})).warnings.at(0).code == "outside-range");
  }
  CHECK(must(mould({0, 99})).risk == MouldRisk::growth);
}

TEST_CASE("following either remedy makes mould unlikely, even at the far end of the ±") {
  Random random(27);
  int warmed = 0;
  for (int i = 0; i < 1500; ++i) {
    const double celsius = random.between(8, 32);
    const bool is_room = i % 2 == 1;
    const Given given{.dry_bulb = celsius,
                      .relative_humidity = random.between(is_room ? 66 : 40, is_room ? 100 : 75)};
    const auto surface = is_room ? std::nullopt : std::optional(celsius - random.between(0, 8));
    const double spread = random.between(0, 3);
    const Options options{.uncertainty = Given{.relative_humidity = spread},
                          .units = i % 3 == 0 ? System::us : System::si};
    const SurfaceMould found = must(surface_mould(given, surface, options));
    if (found.risk == MouldRisk::unlikely) continue;
    const MouldRemedy remedy = found.remedy.value_or(MouldRemedy{});
    const Given dried{.dry_bulb = celsius,
                      .relative_humidity = remedy.relative_humidity + 2 * spread};
    CHECK(must(surface_mould(dried, surface)).risk == MouldRisk::unlikely);
    CHECK(must(surface_mould(dried, {})).risk == MouldRisk::unlikely);
    if (std::isnan(remedy.temperature)) continue;
    ++warmed;
    if (surface) CHECK(must(surface_mould(given, {})).risk == MouldRisk::unlikely);
    const SurfaceMould after = must(surface_mould(given, remedy.temperature));
    CHECK(after.air.relative_humidity + 2 * spread < 65);
  }
  CHECK(warmed > 500);
  CHECK(!must(surface_mould({.dry_bulb = 20, .relative_humidity = 50}, {})).remedy);
}

TEST_CASE("a remedy for mould does not break the room's limits") {
  const Options options{.uncertainty = Given{.relative_humidity = 1}};
  const auto remedy = [&](double celsius) {
    const Given damp{.dry_bulb = celsius, .relative_humidity = 78};
    return must(surface_mould(damp, {}, options, "bizot")).remedy.value_or(MouldRemedy{});
  };
  // Bizot's 60 %, less twice the uncertainty. By a steam table 16 °C and 78 % is 58 % at 20.7 °C.
  CHECK(remedy(16).relative_humidity == 58);
  CHECK(remedy(16).temperature == 21);
  CHECK(std::isnan(remedy(22).temperature));
}
