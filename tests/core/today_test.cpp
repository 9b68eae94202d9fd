#include "made_records.hpp"
#include "wetbulb/plot/figures/tile_figure.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

constexpr int days = 30;
constexpr double last_row = (24 * days - 0.25) * ms_per_hour;

/// A quarter-hourly month that swings a little about `mean`, but for what `ending` says of a day.
RecentReadings month_at(Climate mean,
                        const std::function<std::optional<Climate>(double)>& ending = {}) {
  const auto climate_at = [&](double day) {
    const double swing = std::sin(6.283 * day);
    const Climate usual{mean.dry_bulb + 0.5 * swing, mean.relative_humidity + swing};
    return ending ? ending(day).value_or(usual) : usual;
  };
  return must(recent_readings(record(days, climate_at, 0.25)));
}

Tile tile_of(std::vector<RecentReadings> loggers, double hours_later = 1) {
  return must(board_tile({.loggers = std::move(loggers),
                          .limits = "bizot",
                          .now = last_row + hours_later * ms_per_hour}));
}

} // namespace

TEST_CASE("recent readings are the last week at half hours, and end with the last row") {
  const RecentReadings recent = month_at({20, 50});
  CHECK(recent.readings.size() == 7 * 48 + 1);
  CHECK(recent.readings.back().time == last_row);
  CHECK_FALSE(recent.ends_in_doubt);
}

TEST_CASE("a tile judges a current reading, and never an old one or one from the future") {
  CHECK(tile_of({month_at({20, 50})}).headline == "In limits");
  CHECK(tile_of({month_at({20, 50})}, 36).concern == Concern::fine);
  CHECK(tile_of({month_at({20, 31})}).headline == "Too dry");
  CHECK(tile_of({month_at({28, 50})}).quantity == Quantity::dry_bulb);
  for (const double humidity : {50, 90}) {
    const RecentReadings room = month_at({20, humidity});
    CHECK(tile_of({room}, 37).headline == "No reading for 37 hours");
    CHECK(tile_of({room}, 80).headline == "No reading for 3 days");
    CHECK(tile_of({room}, 80).concern == Concern::watch);
    CHECK(tile_of({room}, -3).freshness == Freshness::ahead);
  }
  CHECK(tile_of({}).freshness == Freshness::none);
}

TEST_CASE("a suspect last reading is the logger's fault, and no alarm for the room") {
  const auto fails = [](double day) {
    return day > days - 0.03 ? std::optional(Climate{0, 0}) : std::nullopt;
  };
  const Tile failed = tile_of({month_at({20, 50}, fails)});
  CHECK(failed.headline == "Check the logger");
  CHECK(failed.concern == Concern::watch);
  CHECK_NEAR(failed.latest.value_or(TimedClimate{}).relative_humidity, 50, 1);
  const auto sticks = [](double day) {
    return day > days - 4 ? std::optional(Climate{20, 50}) : std::nullopt;
  };
  CHECK(tile_of({month_at({20, 50}, sticks)}).freshness == Freshness::doubtful);
}

TEST_CASE("one quantity can prove a breach but not a pass, and the worst current logger leads") {
  CHECK(tile_of({month_at({20, no_value})}).concern == Concern::none);
  CHECK(tile_of({month_at({12, no_value})}).headline == "Too cold");
  CHECK(tile_of({month_at({no_value, 70})}).headline == "Too damp");
  CHECK(tile_of({month_at({20, 50}), month_at({20, 30})}).headline == "Too dry");
  const auto falls_silent = [](double day) {
    return day > days - 0.5 ? std::optional(Climate{20 + std::sin(day), no_value}) : std::nullopt;
  };
  CHECK(tile_of({month_at({20, 50}, falls_silent)}).concern == Concern::watch);
  const RecentReadings retired{{{{20, 90}, 0}}};
  CHECK(tile_of({retired, month_at({20, 50})}).headline == "In limits");
}

TEST_CASE("a tile's graph has the limits, and breaks off at a gap") {
  const auto gap = [](double day) {
    return day > days - 3 && day < days - 2 ? std::optional(nothing) : std::nullopt;
  };
  const std::string svg = tile_of({month_at({20, 50}, gap)}).figure;
  CHECK(has(svg, ">40\u00A0%<"));
  const auto start = svg.find(" d=\"", svg.find("data-part=\"readings\"")) + 4;
  const std::string path = svg.substr(start, svg.find('"', start) - start);
  CHECK(std::count(path.begin(), path.end(), 'M') == 2);
}
