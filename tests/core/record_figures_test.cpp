#include "made_records.hpp"
#include "wetbulb/plot/figures/report.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

Climate daily(double day) { return {20 + hour_of(day) / 24, 48 + hour_of(day) / 6}; }

/// The labels of the axes, the legend and the marks.
std::string lettering(const std::string& svg) {
  std::string texts;
  for (std::size_t end = svg.find("</text>"); end != std::string::npos;
       end = svg.find("</text>", end + 1)) {
    const std::size_t start = svg.rfind('>', end);
    texts += svg.substr(start + 1, end - start - 1) + "|";
  }
  return texts;
}

Overlaid overlaid(const char* name, const Series& series) {
  const Analysis analysis = must(analyse(series));
  return {name, analysis.dry_bulb, analysis.relative_humidity, analysis.dew_point};
}

} // namespace

TEST_CASE("suspects are marked, and stretch neither axis") {
  Series sound = record(20, daily);
  for (double& time : sound.time) time += start_of({2024, 5, 1});
  Series faulty = sound;
  faulty.dry_bulb[300] = 85;
  faulty.relative_humidity[500] = 0;
  faulty.time[700] = start_of({2000, 1, 1});
  const Report before = must(report(sound));
  const Report after = must(report(faulty));
  CHECK(after.frame.times.low == before.frame.times.low);
  for (const auto figure : {&Report::dry_bulb_figure, &Report::humidity_figure,
                            &Report::dew_point_figure, &Report::swing_figure}) {
    CHECK(lettering(after.*figure).find("Suspect|") != std::string::npos);
    CHECK(has(after.*figure, "between"));
  }
  CHECK(has(after.dry_bulb_figure, "between 20.0\u00a0°C and 21.0\u00a0°C"));
  CHECK(has(after.humidity_figure, "between 48.0\u00a0% and 51.9\u00a0%"));
  CHECK(lettering(after.chart) == lettering(before.chart));
}

TEST_CASE("events and readings by hand are marked, and an event's label stays text") {
  const Report drawn = must(report(
      record(20, daily), {.visits = {{{20, 70}, 5 * ms_per_day}},
                          .events = {{9 * ms_per_day, "<Fan> on"}, {99 * ms_per_day, "Later"}}}));
  CHECK(has(drawn.humidity_figure, "&#60;Fan&#62; on"));
  CHECK_FALSE(has(drawn.humidity_figure, "Later"));
  CHECK(has(lettering(drawn.humidity_figure), "|70|"));
  CHECK(has(drawn.dry_bulb_figure, R"(data-part="point")"));
}

TEST_CASE("the map by day and hour has one line for each hour that is alike all month") {
  const Series series = record(30, [](double day) {
    return Climate{20, hour_of(day) < 2.9 ? 30.0 : 50.0};
  });
  const std::string map = must(report(series, {.limits = "bizot"})).day_map;
  const std::size_t end = map.find(R"(" class="stroke-amber")");
  REQUIRE(end != std::string::npos);
  const std::string path = map.substr(map.rfind('"', end - 1), end - map.rfind('"', end - 1));
  CHECK(std::count(path.begin(), path.end(), 'M') == 3);
  CHECK_FALSE(has(map, "stroke-blue"));
  CHECK(must(report(record(2, daily))).day_map.empty());
}

TEST_CASE("the scatter names the seasons that it has") {
  const auto seasons = [](Hemisphere hemisphere) {
    return lettering(must(report(record(70, daily), {.hemisphere = hemisphere})).chart);
  };
  CHECK(has(seasons(Hemisphere::north), "Winter|Spring|"));
  CHECK(has(seasons(Hemisphere::south), "Summer|Autumn|"));
  CHECK_FALSE(has(seasons(Hemisphere::north), "Summer"));
}

TEST_CASE("rooms are compared over the period asked for, however long their records") {
  const Interval period{0, 30 * ms_per_day};
  const ReportFigures figures = must(
      draw_overlay({overlaid("Hall", record(30, daily)), overlaid("Attic", record(300, daily))},
                   {.period = period}));
  CHECK(figures.frame.times.high == period.high);
  CHECK(has(figures.dew_point_figure, "Attic"));
  CHECK_FALSE(has(figures.humidity_figure, "dasharray"));
}

TEST_CASE("times on graphs keep to a twelve-hour clock where the user does") {
  Units twelve;
  twelve.use_twelve_hours(true);
  CHECK(twelve.clock(0) == "12\u00a0AM");
  CHECK(twelve.clock(12.5 * ms_per_hour) == "12:30\u00a0PM");
  CHECK(twelve.clock(-ms_per_hour) == "11\u00a0PM");
  CHECK(Units{}.clock(13.25 * ms_per_hour) == "13:15");

  ReportSpec spec;
  CHECK(has(lettering(must(report(record(1, daily), spec)).humidity_figure), "|18:00|"));
  spec.options.units = twelve;
  CHECK(has(lettering(must(report(record(1, daily), spec)).humidity_figure), "|6\u00a0PM|"));
  CHECK(has(lettering(must(report(record(9, daily), spec)).day_map), "|6\u00a0PM|"));
}
