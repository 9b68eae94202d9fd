#include "analysis.hpp"
#include "wetbulb/plot/figures/tile_figure.hpp"

namespace wetbulb::wasm {

void members(Bridge& b, RecentReadings& recent) {
  b("readings", recent.readings).required();
  b("endsInDoubt", recent.ends_in_doubt);
}

void members(Bridge& b, TodaySpec& spec) {
  display_members(b, spec.units);
  b("loggers", spec.loggers).required();
  b("limits", spec.limits);
  b("isOutdoors", spec.is_outdoors);
  b("now", spec.now).required();
  b("maxAgeHours", spec.max_age_hours);
}

Names names(Bridge& /*tag*/, Freshness /*tag*/) { return freshness_names; }

void members(Bridge& b, Tile& tile) {
  b("freshness", tile.freshness);
  b("concern", tile.concern);
  b("headline", tile.headline);
  b("latest", tile.latest);
  b("quantity", tile.quantity);
  b("figure", tile.figure);
}

EMSCRIPTEN_BINDINGS(board) {
  expose<recent_readings>("recentReadings", "series", "spec");
  expose<board_tile>("boardTile", "spec");
}

} // namespace wetbulb::wasm
