#include <fstream>

#include "support.hpp"
#include "wetbulb/numerics/text.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("the reference method keeps within its stated bounds of CoolProp's real-gas model") {
  std::ifstream file(TEST_DATA "/coolprop-humid-air.csv");
  std::string line;
  std::getline(file, line);
  int rows = 0;
  while (std::getline(file, line)) {
    INFO(line);
    std::vector<double> row;
    for (const auto cell : split(line, ','))
      row.push_back(cell.empty() ? no_value : std::stod(std::string(cell)));
    const auto air =
        must(solve({.dry_bulb = row[0], .relative_humidity = row[1], .pressure = row[2]},
                   {.saturation_over = Phase::ice}));
    CHECK_NEAR(air.mixing_ratio / row[3], 1, 0.0006);
    CHECK_NEAR(row[4] < 0 ? air.frost_point : air.dew_point, row[4], 0.01);
    if (!std::isnan(row[5])) CHECK_NEAR(air.thermodynamic_wet_bulb, row[5], 0.02);
    CHECK_NEAR(air.enthalpy, row[6], 0.2 + 0.002 * std::abs(row[6]));
    CHECK_NEAR(air.specific_volume / row[7], 1, 0.002);
    ++rows;
  }
  CHECK(rows == 399);
}

TEST_CASE("and of ASHRAE's table of saturated air, which lies on the edge of that range") {
  struct Row {
    double dry_bulb, mixing, enthalpy, volume = no_value;
  };
  for (const Row& row : {Row{-20, 0.0006373, -18.542},
                         {-10, 0.0016062, -6.072},
                         {-5, 0.0024863, 1.164},
                         {0, 0.0037900, 9.475, 0.7780},
                         {5, 0.005425, 18.639},
                         {20, 0.0147605, 57.558, 0.8498},
                         {25, 0.020173, 76.504},
                         {40, 0.0491445, 166.685, 0.9567},
                         {50, 0.086863, 275.353}}) {
    const auto air = must(solve({.dry_bulb = row.dry_bulb, .relative_humidity = 100},
                                {.saturation_over = Phase::ice}));
    CHECK_NEAR(air.mixing_ratio / row.mixing, 1, 0.0006);
    CHECK_NEAR(air.enthalpy, row.enthalpy, 0.2 + 0.002 * std::abs(row.enthalpy));
    if (!std::isnan(row.volume)) CHECK_NEAR(air.specific_volume / row.volume, 1, 0.002);
  }
}

TEST_CASE("the Magnus curve is within 1 % of the reference over the range claimed for it") {
  const Interval range = methods()[5].range;
  REQUIRE(methods()[5].id == "magnus");
  for (int i = 0; i <= 50; ++i) {
    const double t = range.low + range.span() * i / 50;
    CHECK_NEAR(curves::magnus_water.at(t).value / curves::reference_water.at(t).value, 1, 0.01);
  }
}
