#include "wetbulb/records/reader/sheet/log.hpp"

#include "wetbulb/records/reader/log_reader.hpp"

namespace wetbulb {

Result<Log> read_log(const std::vector<Sheet>& sheets, const LogOptions& options) {
  constexpr std::size_t bytes_between_reports = 1'000'000;
  LogReader reader(sheets, options);
  for (;;) {
    const auto done = reader.advance(bytes_between_reports);
    if (!done) return done.error();
    if (*done == 1) return reader.finish();
    if (options.progress) options.progress(*done);
  }
}

} // namespace wetbulb
