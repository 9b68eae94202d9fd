#include "support.hpp"
#include "wetbulb/conservation/calibration.hpp"
#include "wetbulb/conservation/conditioning.hpp"
#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/conservation/salts.hpp"
#include "wetbulb/conservation/surface.hpp"
#include "wetbulb/conservation/transport.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {
Given air_of(double dry_bulb, double humidity) {
  return {.dry_bulb = dry_bulb, .relative_humidity = humidity};
}
} // namespace

TEST_CASE("a reading is inside, outside by how much, or too close to call") {
  const Options doubtful{.uncertainty = Given{.dry_bulb = 0.2, .relative_humidity = 2}};
  CHECK(must(assess(air_of(20, 50), "bizot", doubtful)).verdict == Verdict::inside);
  CHECK(must(assess(air_of(20, 58), "bizot", doubtful)).verdict == Verdict::too_close);
  CHECK(must(assess(air_of(25, 60), "bizot")).verdict == Verdict::inside);
  const auto outside = must(assess(air_of(12, 66), "bs4971", doubtful));
  CHECK(outside.verdict == Verdict::outside);
  CHECK(outside.relative_humidity.excess == 6);
  CHECK(outside.dry_bulb.excess == 1);
  CHECK_FALSE(outside.dry_bulb.upper);
  CHECK(must(assess(air_of(-60, 1), "ashrae-d", doubtful)).verdict == Verdict::inside);
  CHECK(refusal(assess(air_of(20, 50), Guideline{.dry_bulb = {25, 16}})).field == "limits.dryBulb");
}

TEST_CASE("Michalski's multipliers, the preservation index and the Wood Handbook's table") {
  CHECK_NEAR(must(preservation({15, 50})).lifetime_multiplier, 2.04, 5e-3);
  CHECK_NEAR(must(preservation({15, 50}, Material::varnish)).lifetime_multiplier, 1.65, 5e-3);
  CHECK_NEAR(must(preservation({20, 50})).preservation_index, 44.6, 0.05);
  // The last cell is printed as 19.8, but the Handbook's own formula in °F gives 19.86 by hand.
  const std::array<std::pair<double, std::array<double, 8>>, 3> table{
      {{10, {4.6, 6.3, 7.9, 9.5, 11.2, 13.4, 16.4, 20.9}},
       {21.1, {4.5, 6.2, 7.7, 9.2, 11.0, 13.1, 16.0, 20.5}},
       {32.2, {4.3, 5.9, 7.4, 8.9, 10.5, 12.6, 15.4, 19.86}}}};
  for (const auto& [t, row] : table) {
    double humidity = 10;
    for (const double expected : row)
      CHECK_NEAR(must(preservation({t, humidity += 10})).wood_moisture, expected, 0.05);
  }
  CHECK(must(preservation({20, 76})).dampness == Dampness::damp);
  CHECK(must(preservation({-20, 10})).warnings.size() == 3);
}

TEST_CASE("a cold surface: its RH, its margin and the coldest that will do") {
  const auto wall = must(cold_surface(air_of(5, 85), {10.60, 58}));
  CHECK_NEAR(wall.air.relative_humidity, 58, 0.02);
  CHECK_NEAR(wall.lowest_temperature, 10.60, 5e-3);
  const auto window = must(cold_surface({.dry_bulb = 20, .dew_point = 10}, {7}));
  CHECK(window.verdict == Verdict::outside);
  CHECK(window.margin == -3);
  CHECK(window.air.relative_humidity == 100);
  const auto frozen = must(cold_surface({.dry_bulb = 5, .frost_point = -10}, {-10.5, 100}));
  CHECK(frozen.verdict == Verdict::outside);
  CHECK(frozen.deposit == Phase::ice);
  CHECK(frozen.lowest_temperature == -10);
}

TEST_CASE("a vented case keeps its mixing ratio, and a sealed one its vapour density") {
  CHECK_NEAR(must(transport(air_of(20, 50), {20, 76300})).air.relative_humidity, 37.7, 0.05);
  CHECK_NEAR(must(transport(air_of(20, 50), {8, 82000})).air.relative_humidity, 88.3, 0.05);
  CHECK_NEAR(must(transport(air_of(20, 50), {12, {}, true})).air.relative_humidity, 81.1, 0.05);
}

TEST_CASE("no water is made or lost on a journey") {
  Random random(83);
  int saturated = 0;
  for (int i = 0; i < 300; ++i) {
    const Given given = air_of(random.between(-20, 45), random.between(0, 100));
    const Journey journey{random.between(-30, 50), random.between(6e4, 11e4), random.one_in(2)};
    const auto start = must(solve(given));
    const auto end = must(transport(given, journey));
    CHECK_NEAR((end.air.absolute_humidity + end.condensate) / end.air.dry_air_density /
                   start.mixing_ratio,
               1, 1e-6);
    if (journey.sealed) CHECK_NEAR(end.air.dry_air_density, start.dry_air_density, 1e-9);
    CHECK(end.condensate >= 0);
    CHECK(end.air.relative_humidity <= 100);
    saturated += end.condensate > 0 ? 1 : 0;
  }
  CHECK(saturated > 50);
}

TEST_CASE("humidifying and conservation heating give the check values") {
  const auto humidified = must(conditioning(air_of(20, 30), {200, 0, {5, 80}, {20, 50}}));
  CHECK_NEAR(humidified.water_once, 0.69, 5e-3);
  CHECK(warns(humidified.warnings, "unreachable"));
  const auto heated = must(conditioning(air_of(5, 85), {200, 1, {5, 85}, {10.60, 58}}));
  CHECK_NEAR(heated.heating_temperature, 10.60, 5e-3);
  CHECK_NEAR(heated.water_once, 0, 1e-3);
  CHECK(refusal(conditioning(air_of(20, 30), {-1, 0, {5, 80}, {20, 50}})).field == "volume");
  CHECK(refusal(conditioning(air_of(20, 30), {200, 0, {5, 80}, {20, 150}})).field ==
        "target.relativeHumidity");
}

TEST_CASE("outdoor air with the stated water and power becomes the target air") {
  Random random(6);
  for (int i = 0; i < 200; ++i) {
    const Room room{random.between(1, 5000),
                    random.between(0.1, 5),
                    {random.between(-20, 40), random.between(5, 99)},
                    {random.between(5, 30), random.between(20, 80)}};
    const auto needs = must(conditioning(air_of(20, 50), room));
    const auto outdoor = must(solve(air_of(room.outdoor.dry_bulb, room.outdoor.relative_humidity)));
    const double flow =
        room.volume * room.air_changes / 3600 /
        must(solve(air_of(room.target.dry_bulb, room.target.relative_humidity))).specific_volume;
    const auto treated =
        must(solve({.mixing_ratio = outdoor.mixing_ratio + needs.water_per_day / 86400 / flow,
                    .enthalpy = outdoor.enthalpy +
                                (needs.latent_power + needs.sensible_power) / 1000 / flow}));
    CHECK_NEAR(treated.dry_bulb, room.target.dry_bulb, 1e-6);
    CHECK_NEAR(treated.relative_humidity, room.target.relative_humidity, 1e-6);
    // Water vapour's enthalpy is 2501 + 1.86 t kJ/kg (ASHRAE 2017, ch. 1, eq. 30). The real gas's
    // is less by the molecules' pull on each other, which is under 0.2 % at these vapour pressures.
    CHECK_NEAR(needs.latent_power / (needs.water_per_day / 86400) /
                   (2501e3 + 1860 * room.target.dry_bulb),
               1, 0.002);
    const auto ideal = must(conditioning(air_of(20, 50), room, {.method = "ashrae"}));
    CHECK_NEAR(ideal.latent_power,
               ideal.water_per_day / 86400 * (2501e3 + 1860 * room.target.dry_bulb), 1e-6);
    CHECK((needs.ventilation_change > 0) ==
          (outdoor.mixing_ratio > must(solve(air_of(20, 50))).mixing_ratio));
  }
}

TEST_CASE("Greenspan's (1977) salts") {
  for (const auto& [salt, humidity] : {std::pair{"LiCl", 11.30},
                                       {"CH3COOK", 22.51},
                                       {"MgCl2", 32.78},
                                       {"K2CO3", 43.16},
                                       {"Mg(NO3)2", 52.89},
                                       {"NaCl", 75.29},
                                       {"KCl", 84.34},
                                       {"K2SO4", 97.30}}) {
    // His table cuts the third decimal off, and does not round it.
    CHECK_NEAR(must(salt_humidity(salt, 25)), humidity + 0.005, 0.005);
  }
  CHECK_NEAR(must(salt_humidity("MgCl2", 20)), 33.07, 0.01);
  CHECK_NEAR(must(salt_humidity("NaCl", 20)), 75.47, 0.01);
  CHECK(refusal(salt_humidity("K2CO3", 35)).field == "temperature");
  CHECK(refusal(salt_humidity("sugar", 20)).field == "salt");
}

TEST_CASE("the CRC Handbook's two salts follow its fits") {
  // A exp(B/T), worked separately from the constants in Wexler's "Constant humidity solutions":
  // 20.49 and 308 K for NaBr, 0.014 and 1924 K for KOH. At 25 °C he prints 58 and 9 %.
  CHECK_NEAR(must(salt_humidity("NaBr", 5)), 62.007, 5e-4);
  CHECK_NEAR(must(salt_humidity("NaBr", 25)), 57.568, 5e-4);
  CHECK_NEAR(must(salt_humidity("KOH", 5)), 14.132, 5e-4);
  CHECK_NEAR(must(salt_humidity("KOH", 25)), 8.886, 5e-4);
}

TEST_CASE("Corpart's hygrometer read about 8 points high over three salts") {
  const auto result =
      must(check_hygrometer({{{15, 25, "KOH"}, {44, 25, "MgCl2"}, {83, 25, "NaCl"}}}));
  CHECK_NEAR(result.points[0].reference, 9, 0.5);
  CHECK_NEAR(result.by_offset.offset, -8, 0.5);
  CHECK(result.verdict == Verdict::outside);
}

TEST_CASE("a hygrometer's verdict allows for its reference, and a line is recovered") {
  CHECK(must(check_hygrometer({{{59, 20, {}, 15}}})).verdict == Verdict::too_close);
  CHECK(must(check_hygrometer({{{77, 20, "NaCl"}}})).verdict == Verdict::inside);
  const auto line =
      *must(check_hygrometer({{{(32.78 - 4) / 0.9, 25, "MgCl2"}, {(75.29 - 4) / 0.9, 25, "NaCl"}}}))
           .by_line;
  CHECK_NEAR(line.slope, 0.9, 1e-3);
  CHECK_NEAR(line.offset, 4, 0.03);
  CHECK(refusal(check_hygrometer({{{77, 20, "NaCl"}, {77, 50, "NaCl"}}})).field ==
        "points.1.dryBulb");
}

TEST_CASE("each guideline has its published limits") {
  // The Bizot Green Protocol (2023), ASHRAE Applications ch. 24 and BS 4971:2017, as transcribed.
  // A side that the guideline leaves open is the end of the whole range.
  struct Row {
    std::string id;
    Interval dry_bulb, humidity;
  };
  for (const Row& row : {Row{"bizot", {16, 25}, {40, 60}},
                         {"ashrae-aa", {10, 25}, {35, 65}},
                         {"ashrae-a1", {10, 25}, {35, 65}},
                         {"ashrae-a2", {10, 25}, {35, 65}},
                         {"ashrae-b", {temperature_range.low, 30}, {30, 70}},
                         {"ashrae-c", {temperature_range.low, 40}, {25, 75}},
                         {"ashrae-d", temperature_range, {0, 75}},
                         {"ashrae-cool", {8, 16}, {30, 50}},
                         {"ashrae-cold", {0, 8}, {30, 50}},
                         {"ashrae-frozen", {-20, 0}, {30, 50}},
                         {"bs4971", {13, 23}, {35, 60}}}) {
    CAPTURE(row.id);
    const Guideline guideline = must(resolve_limits(row.id));
    CHECK(guideline.dry_bulb.low == row.dry_bulb.low);
    CHECK(guideline.dry_bulb.high == row.dry_bulb.high);
    CHECK(guideline.relative_humidity.low == row.humidity.low);
    CHECK(guideline.relative_humidity.high == row.humidity.high);
  }
}

TEST_CASE("ASHRAE's types of control have their published short-term allowances") {
  // Applications ch. 24: short-term is faster than 7 days for temperature, and 30 days for RH.
  struct Row {
    std::string id;
    double temperature, humidity;
  };
  for (const Row& row :
       {Row{"ashrae-aa", 2, 5}, {"ashrae-a1", 2, 5}, {"ashrae-a2", 2, 10}, {"ashrae-b", 5, 10}}) {
    CAPTURE(row.id);
    const Guideline guideline = must(resolve_limits(row.id));
    CHECK(guideline.temperature_swing.reach == row.temperature);
    CHECK(guideline.temperature_swing.hours == 7 * 24);
    CHECK(guideline.humidity_swing.reach == row.humidity);
    CHECK(guideline.humidity_swing.hours == 30 * 24);
  }
}

TEST_CASE("halving the RH lengthens the lifetime by Michalski's power of 1.3") {
  // At his reference temperature only 2^1.3 is left of the formula.
  CHECK_NEAR(must(preservation({20, 25})).lifetime_multiplier, 2.4623, 5e-5);
}

TEST_CASE("air is humid above ASHRAE's 65 %, and damp above the CCI's 75 %") {
  CHECK(must(preservation({20, 65})).dampness == Dampness::lower);
  CHECK(must(preservation({20, 65.1})).dampness == Dampness::humid);
  CHECK(must(preservation({20, 75})).dampness == Dampness::humid);
  CHECK(must(preservation({20, 75.1})).dampness == Dampness::damp);
}

TEST_CASE("a surface within twice the dew point's uncertainty is too close to call") {
  const Given given{.dry_bulb = 20, .dew_point = 10};
  const Options doubtful{.uncertainty = Given{.dew_point = 0.5}};
  CHECK(must(cold_surface(given, {11.1}, doubtful)).verdict == Verdict::inside);
  CHECK(must(cold_surface(given, {10.9}, doubtful)).verdict == Verdict::too_close);
  CHECK(must(cold_surface(given, {9.1}, doubtful)).verdict == Verdict::too_close);
  CHECK(must(cold_surface(given, {8.9}, doubtful)).verdict == Verdict::outside);
}

TEST_CASE("a sealed case keeps its pressure in a cabin, and loses some in the cold") {
  CHECK_NEAR(must(transport(air_of(20, 50), {20, 76300, true})).overpressure, 101325 - 76300, 1e-6);
  // Nothing condenses, so the pressure follows the absolute temperature.
  CHECK_NEAR(must(transport(air_of(20, 30), {10, {}, true}, {.method = "ashrae"})).overpressure,
             -101325 * 10 / 293.15, 1e-6);
  // Real air loses a little more. Its second virial coefficient is −8.6 cm³/mol at 20 °C and −10.8
  // at 10 °C (Hyland & Wexler 1983), and there are 41.6 mol in a cubic metre.
  const double ideal_pressure = 101325 * 283.15 / 293.15;
  CHECK_NEAR(must(transport(air_of(20, 0), {10, {}, true})).overpressure,
             ideal_pressure * (1 - 41.6 * (10.8 - 8.6) * 1e-6) - 101325, 0.5);
}

TEST_CASE("airing a room gives the outdoor air's RH at the room's present temperature") {
  const Climate target{15, 50};
  const auto as_warm = must(conditioning(air_of(20, 60), {200, 1, {20, 35}, target}));
  CHECK_NEAR(as_warm.ventilated_humidity, 35, 1e-9);
  CHECK_NEAR(as_warm.ventilation_change, -25, 1e-9);
  const auto muggy = must(conditioning(air_of(10, 60), {200, 1, {30, 90}, target}));
  CHECK(muggy.ventilated_humidity == 100);
}

TEST_CASE("a salt brings its published uncertainty to a hygrometer's check") {
  // Greenspan (1977) at 20 °C, and the CRC Handbook for its two fits.
  for (const auto& [salt, uncertainty] :
       {std::pair{"MgCl2", 0.18}, {"NaCl", 0.14}, {"NaBr", 2.0}, {"KOH", 2.0}}) {
    CAPTURE(salt);
    CHECK(must(check_hygrometer({{{50, 20, salt}}})).points.at(0).reference_uncertainty ==
          uncertainty);
  }
}

TEST_CASE("a hygrometer is checked over water, even below freezing") {
  // WMO's formulas, worked separately: −5/−8 °C, iced, at 1000 hPa is 32.75 % over water.
  const auto result =
      must(check_hygrometer({.points = {{33, -5, {}, -8}},
                             .site = {.pressure = 1e5},
                             .options = {.method = "wmo", .saturation_over = Phase::ice}}));
  CHECK_NEAR(result.points.at(0).reference, 32.75, 5e-3);
}

TEST_CASE("a hygrometer's worst error is the largest in size, whatever its sign") {
  // Over Greenspan's 75.47 % the errors are +1, +1 and −5, so their mean is −1.
  const auto result =
      must(check_hygrometer({{{76.47, 20, "NaCl"}, {76.47, 20, "NaCl"}, {70.47, 20, "NaCl"}}}));
  CHECK_NEAR(result.mean_error, -1, 0.01);
  CHECK_NEAR(result.worst_error, 5, 0.01);
  CHECK_NEAR(result.by_offset.worst_residual, 4, 1e-9);
}

TEST_CASE("a line is fitted only to references at least 10 points apart") {
  // At 25 °C Greenspan has KCl 9.05 points above NaCl, and K2CO3 10.38 above MgCl2.
  CHECK_FALSE(must(check_hygrometer({{{75, 25, "NaCl"}, {84, 25, "KCl"}}})).by_line.has_value());
  CHECK(must(check_hygrometer({{{33, 25, "MgCl2"}, {43, 25, "K2CO3"}}})).by_line.has_value());
}
