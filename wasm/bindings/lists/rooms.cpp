#include "shared.hpp"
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

EMSCRIPTEN_BINDINGS(rooms) {
  expose<sample_of>("sampleOf", "series");
  expose<propose>("propose", "downloads", "loggers", "rooms");
}

} // namespace wetbulb::wasm
