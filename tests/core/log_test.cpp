#include <filesystem>
#include <fstream>
#include <sstream>

#include "support.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Log log_of(const std::string& text, const LogOptions& options = {}) {
  return must(read_log({{"file", text}}, options));
}
std::string first_time(const Log& log) { return time_text(log.series.at(0).time.at(0)); }

/// A log with these times, and the same reading at each.
std::string timed(std::initializer_list<std::string_view> times,
                  std::string_view heading = "Time") {
  std::string text = std::string(heading) + ",Temp (°C),RH\n";
  for (const std::string_view time : times) text.append(time).append(",20,50\n");
  return text;
}

} // namespace

TEST_CASE("every layout in tests/data/logs gives the same three readings, with any line ends") {
  int files = 0;
  for (const auto& entry : std::filesystem::directory_iterator(TEST_DATA "/logs")) {
    ++files;
    for (const char* ending : {"\n", "\r\n", "\r"}) {
      CAPTURE(entry.path().filename().string());
      std::ifstream file(entry.path());
      std::string text;
      for (std::string line; std::getline(file, line);) text += line + ending;
      const Log log = log_of(text);
      std::ostringstream found;
      for (const Series& series : log.series) {
        for (std::size_t i = 0; i < series.time.size(); ++i) {
          if (!std::isnan(series.dry_bulb[i]))
            found << time_text(series.time[i]) << ' ' << series.dry_bulb[i] << ' '
                  << series.relative_humidity[i] << ';';
        }
      }
      CHECK(found.str() ==
            "2024-03-13 23:00:00 20 50;2024-03-14 00:00:00 21 55;2024-03-14 01:00:00 22.5 60;");
    }
  }
  CHECK(files >= 26);
}

TEST_CASE("the calendar agrees with known days") {
  CHECK(start_of({2000, 3, 1}) == 951868800e3);
  CHECK(time_text(-2505945600e3) == "1890-08-04 00:00:00");
  CHECK(std::isnan(start_of({1900, 2, 29})));
}

TEST_CASE("day and month are settled from the whole file, or the assumption is stated") {
  const Log by_range = log_of(timed({"01/02/2024 10:00", "01/13/2024 10:00"}));
  CHECK(first_time(by_range) == "2024-01-02 10:00:00");
  CHECK(by_range.warnings.empty());
  const Log by_midnight = log_of(timed({"03/04/24 23:00", "04/04/24 00:00"}));
  CHECK(first_time(by_midnight) == "2024-04-03 23:00:00");
  CHECK(by_midnight.warnings.empty());
  const Log by_heading = log_of(timed({"03/04/2024 10:00"}, "Time (MM/DD/YYYY)"));
  CHECK(first_time(by_heading) == "2024-03-04 10:00:00");
  CHECK(by_heading.warnings.empty());
  CHECK(warns(log_of(timed({"03/04/2024 10:00", "03/04/2024 11:00"})).warnings,
              "date-order-assumed"));
  const std::string monthly_or_daily = timed({"01/01/2024", "01/02/2024", "01/03/2024"});
  CHECK(warns(log_of(monthly_or_daily).warnings, "date-order-assumed"));
  CHECK(
      time_text(log_of(monthly_or_daily, {.date_order = DateOrder::day_first}).series[0].time[2]) ==
      "2024-03-01 00:00:00");
}

TEST_CASE("clock changes and resets lose no rows, and are reported") {
  const Log autumn = log_of(timed({"2024-10-27 01:00", "2024-10-27 01:30", "2024-10-27 01:00",
                                   "2024-10-27 01:30", "2024-10-27 02:00"}));
  CHECK(autumn.series[0].time.size() == 5);
  CHECK(warns(autumn.warnings, "clock-change"));
  CHECK(warns(log_of(timed({"2024-03-31 00:00", "2024-03-31 00:30", "2024-03-31 02:00",
                            "2024-03-31 02:30"}))
                  .warnings,
              "clock-change"));
  CHECK(warns(log_of(timed({"2024-05-01 00:00", "2024-05-01 01:00", "2000-01-01 00:00",
                            "2000-01-01 01:00"}))
                  .warnings,
              "clock-reset"));
  CHECK(
      log_of(timed({"2024-05-01 02:00", "2024-05-01 01:00", "2024-05-01 00:00"})).warnings.empty());
}

TEST_CASE("a row of 104.1 % is kept and flagged, and a missing-value mark is not a reading") {
  const Log log = log_of("Time,Temp (°C),RH\n2024-01-13 00:00,(2.5),104.1\n2024-01-13 "
                         "01:00,-999,255\n2024-01-13 02:00,Err,50\n");
  CHECK(log.series[0].relative_humidity[0] == 104.1);
  CHECK(log.series[0].dry_bulb[0] == -2.5);
  CHECK(std::isnan(log.series[0].dry_bulb[1]));
  CHECK(std::isnan(log.series[0].relative_humidity[1]));
  for (const char* code : {"humidity-over-100", "implausible-values", "rows-skipped"})
    CHECK(warns(log.warnings, code));
}

TEST_CASE("sensors in columns pair by name, and in rows by their column") {
  const Log wide = log_of(
      "Time,Attic temp °C,Cellar temp °C,Cellar RH,Attic RH\n2024-01-13 00:00,25,12,80,40\n");
  REQUIRE(wide.series.size() == 2);
  CHECK(wide.series[0].name == "Attic");
  CHECK(wide.series[0].relative_humidity[0] == 40);
  CHECK(wide.series[1].relative_humidity[0] == 80);
  CHECK(log_of("Time,Cardiff wet store temp,High bay temp,Baroque room temp,Baroque room max "
               "temp\n2024-01-13 00:00,1,2,3,4\n")
            .series.size() == 3);
  const Log merged = log_of(",Attic,,Cellar,\nTime,°C,%,°C,%\n2024-01-13 00:00,25,40,12,80\n");
  CHECK(merged.series.at(1).name == "Cellar");
  CHECK(merged.series[1].relative_humidity[0] == 80);
  const Log tall =
      log_of("Where,Time,Temp,RH\nAttic,2024-01-13 00:00,70,40\nFridge,2024-01-13 "
             "00:00,32,80\nAttic,2024-01-13 01:00,70,41\nFridge,2024-01-13 01:00,32,81\n");
  REQUIRE(tall.series.size() == 2);
  CHECK(tall.series[1].name == "Fridge");
  CHECK(tall.series[1].dry_bulb[1] == 0);
  CHECK(warns(tall.warnings, "unit-assumed"));
}

TEST_CASE("temperature and RH in separate files are joined by name and time") {
  const Log log =
      must(read_log({{"attic temp", "Time,°C\n2024-01-13 00:00,25\n2024-01-13 01:00,26\n"},
                     {"cellar rh", "Time,%RH\n2024-01-13 00:00,80\n2024-01-13 01:00,81\n"},
                     {"attic rh", "Time,%RH\n2024-01-13 01:02,41\n2024-01-13 02:02,42\n"}}));
  REQUIRE(log.series.size() == 2);
  CHECK(std::isnan(log.series[0].relative_humidity[0]));
  CHECK(log.series[0].relative_humidity[1] == 41);
  CHECK(log.series[0].relative_humidity[2] == 42);
  CHECK(warns(log.warnings, "half-missing"));
}

TEST_CASE("RH comes from a wet bulb or a dew point, at the pressure on the spot") {
  const LogOptions karp{.options = {.method = "karp"}};
  CHECK_NEAR(
      log_of("Time,Dry bulb °C,Wet bulb,Station pressure\n2024-01-13 00:00,20,15,763\n", karp)
          .series[0]
          .relative_humidity[0],
      62.157, 5e-4);
  CHECK_NEAR(
      log_of("Time,Temp °C,Dew point\n2024-01-13 00:00,22,11\n", {.options = {.method = "magnus"}})
          .series[0]
          .relative_humidity[0],
      49.70, 5e-3);
  CHECK_NEAR(log_of("Elevation 500 m\nTime,Temp °C,Wet bulb,Sea level pressure (inHg)\n2024-01-13 "
                    "00:00,20,15,29.8\n")
                 .series[0]
                 .pressure[0],
             95097, 0.5);
  const Log unnamed = log_of("Time,Temp °C,RH,Pressure\n2024-01-13 00:00,20,50,1013\n",
                             {.site = {.altitude = 2000}});
  CHECK(unnamed.series[0].pressure[0] < 80000);
  CHECK(warns(unnamed.warnings, "sea-level-pressure"));
}

TEST_CASE("what cannot be read says why, and the user can put it right") {
  CHECK(has(log_of("Time,Temp,RH\n2024-01-13 00:00,20,5,50,1\n").sheets[0].fault, "decimal mark"));
  CHECK(has(log_of("Temp,RH\n20,50\n").sheets[0].fault, "dates"));
  CHECK(warns(log_of("2024-01-13 00:00,20,50\n").warnings, "columns-assumed"));
  const std::string unnamed = "Time,A,B\n2024-01-13 00:00,50,68\n";
  CHECK(has(log_of(unnamed).sheets[0].fault, "temperature or RH"));
  const Log corrected =
      log_of(unnamed,
             {.corrections = {{0, {{1, Role::relative_humidity}, {2, Role::dry_bulb}}, {}, "F"}}});
  CHECK(corrected.series.at(0).dry_bulb[0] == 20);
  CHECK(corrected.series[0].relative_humidity[0] == 50);
  CHECK(refusal(read_log({{"file", std::string(2'100'000, '\n')}})).code == ErrorCode::too_large);
}

TEST_CASE("an RH that names no place goes with the nearest temperature, and that is said") {
  const Log log = log_of("Time,Outside temp °C,Room temp °C,RH\n2024-01-13 00:00,5,20,50\n");
  CHECK(log.series.at(0).name == "Room");
  CHECK(log.series[0].relative_humidity[0] == 50);
  CHECK(warns(log.warnings, "columns-assumed"));
  CHECK(warns(log_of("Time,Room temp °C,Outside RH\n2024-01-13 00:00,20,85\n").warnings,
              "columns-assumed"));
  CHECK(warns(log_of("Time,Temp °C,Fan %\n2024-01-13 00:00,20,85\n").warnings, "columns-assumed"));
  CHECK(log_of("Time,[°C],[%rF]\n2024-01-13 00:00,20,50\n").warnings.empty());
}

TEST_CASE("downloads pasted together are one sensor while the times run on, and else several") {
  const std::string first = "Attic\n" + timed({"30/04/2024 10:00", "30/04/2024 11:00"});
  CHECK(log_of(first + "Page 2\n" + timed({"01/05/2024 10:00"})).series.size() == 1);
  const Log two = log_of(first + "Cellar\n" + timed({"30/04/2024 10:30"}));
  REQUIRE(two.series.size() == 2);
  CHECK(two.series[0].name == "Attic");
  CHECK(two.series[1].name == "Cellar");
  const Log swapped = log_of(first + "Time,RH,Temp (°C)\n30/04/2024 12:00,50,20\n");
  CHECK(swapped.series.at(0).time.size() == 2);
  CHECK(has(swapped.warnings.back().message, "another order"));
}

TEST_CASE("a dropout is kept and named, and a step is not one") {
  const std::string start = "Time,Temp °C,RH\n2024-01-13 00:00,20,50\n2024-01-13 00:10,0,0\n";
  const Log log = log_of(start + "2024-01-13 00:20,20,50\n");
  CHECK(log.series.at(0).dry_bulb[1] == 0);
  CHECK(warns(log.warnings, "spikes"));
  CHECK_FALSE(warns(log_of(start + "2024-01-13 00:20,0,0\n").warnings, "spikes"));
}

TEST_CASE("a place's name or number is not taken for a scale, a counter or an RH") {
  CHECK(
      log_of("Time,Box 10 temp °C,Box 10 RH\n2024-01-13 00:00,20,50\n").series.at(0).dry_bulb[0] ==
      20);
  CHECK(log_of("Time,Temp °C x10,RH\n2024-01-13 00:00,200,50\n").series.at(0).dry_bulb[0] == 20);
  const auto sensors = [](std::string text, std::initializer_list<std::string_view> names) {
    for (const char* time : {",2024-01-13 00:00", ",2024-01-13 01:00"}) {
      for (const std::string_view name : names) text.append(name).append(time).append(",20,50\n");
    }
    return log_of(text).series.size();
  };
  CHECK(sensors("Room,Time,Temp °C,RH\n", {"1", "2", "3"}) == 3);
  CHECK(sensors("Where,Time,Temp °C,RH\n", {"HR office", "Attic", "Cellar"}) == 3);
}
