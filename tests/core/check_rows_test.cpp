#include "wetbulb/conservation/check_rows.hpp"

#include "support.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

TEST_CASE("a hygrometer's points are read as a spreadsheet or a hand writes them") {
  const auto points = must(parse_check_rows("Dry\tWet\tHygrometer\r\n"
                                            "20,5\t15\t58 %\r\n"
                                            "\r\n"
                                            "nacl; 21; 73,5\r\n"
                                            "MgCl₂, 68 °F, 35\r\n"
                                            "Potassium sulfate 20 96\r\n"));
  REQUIRE(points.size() == 4);
  CHECK((points[0].dry_bulb == 20.5 && points[0].wet_bulb == 15 && points[0].reading == 58));
  CHECK((points[1].salt == "NaCl" && points[1].dry_bulb == 21 && points[1].reading == 73.5));
  CHECK(points[2].salt == "MgCl2");
  CHECK_NEAR(points[2].dry_bulb, 20, 1e-9);
  CHECK(points[3].salt == "K2SO4");
  CHECK_NEAR(must(parse_check_rows("68 59 58", System::us)).at(0).wet_bulb.value_or(0), 15, 1e-9);
}

TEST_CASE("a pasted line that cannot be a point is named") {
  const auto message = [](std::string_view text) { return parse_check_rows(text).error().message; };
  CHECK(message("20 15 58\nsugar 20 75").starts_with("Line 2: “sugar” is not a known salt"));
  CHECK(message("15 20 58").starts_with("Line 1: Give the dry bulb"));
  CHECK(message("20 15").starts_with("Line 1: Give the dry bulb"));
  CHECK(message("Dry Wet RH") == "Give at least one point.");
}
