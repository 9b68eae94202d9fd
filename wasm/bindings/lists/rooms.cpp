#include "analysis.hpp"
#include "wetbulb/records/analysis/standing.hpp"
#include "wetbulb/records/series/example.hpp"
#include "wetbulb/records/series/proposal.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Grounds /*tag*/) { return grounds_names; }

void members(Bridge& b, NewDownload& download) {
  b("sample", download.sample);
  b("serial", download.serial);
  b("sensorName", download.sensor_name);
  b("fileName", download.file_name);
  b("sheet", download.sheet);
}

void members(Bridge& b, KnownLogger& logger) {
  b("room", logger.room).required();
  b("downloads", logger.downloads).required();
}

void members(Bridge& b, Proposal& proposal) {
  b("logger", proposal.logger);
  b("room", proposal.room);
  b("roomName", proposal.room_name);
  b("grounds", proposal.grounds);
}

void members(Bridge& b, LoggerSummary& summary) {
  b("months", summary.months);
  b("latest", summary.latest);
  b("ratings", summary.ratings);
  b("hasSuspects", summary.has_suspects);
}

void members(Bridge& b, RoomSpec& room) {
  display_members(b, room.units);
  b("loggers", room.loggers);
  b("visits", room.visits);
  b("limits", room.limits);
  b("isOutdoors", room.is_outdoors);
  b("until", room.until);
  b("hemisphere", room.hemisphere);
  b("handUncertainty", room.hand_uncertainty);
}

void members(Bridge& b, MonthMark& month) {
  b("start", month.start);
  b("hasReadings", month.has_readings);
  b("isJudged", month.is_judged);
  b("departure", month.departure);
  b("isMostly", month.is_mostly);
}

void members(Bridge& b, RoomStanding& standing) {
  b("concern", standing.concern);
  b("headline", standing.headline);
  b("latest", standing.latest);
  b("isLatestByHand", standing.is_latest_by_hand);
  b("inLimits", standing.in_limits);
  b("broken", standing.broken);
  b("isByHand", standing.is_by_hand);
  b("departure", standing.departure);
  b("months", standing.months);
  b("ratings", standing.ratings);
  b("trouble", standing.trouble);
  b("need", standing.need);
}

Names names(Bridge& /*tag*/, RoomKind /*tag*/) { return room_kind_names; }

void members(Bridge& b, ExampleRoom& room) {
  b("kind", room.kind);
  b("series", room.series);
  b("holds", room.holds);
}

EMSCRIPTEN_BINDINGS(rooms) {
  expose<summarise>("summarise", "series", "spec");
  expose<room_standing>("roomStanding", "room");
  expose<example_museum>("exampleMuseum", "until", "units");
  expose<sample_of>("sampleOf", "series");
  expose<propose>("propose", "downloads", "loggers", "rooms");
}

} // namespace wetbulb::wasm
