#pragma once

#include "wetbulb/records/series/series.hpp"

/// Which logger, and which room, a new download belongs to.
namespace wetbulb {

/// Enough rows to tell whether two downloads agree, in order of time: the first of every six hours,
/// and those at either end.
Result<Series> sample_of(const Series& series);

struct NewDownload {
  /// From `sample_of`.
  Series sample;
  std::string serial;
  /// What the file calls the sensor, if anything, and what the file is called.
  std::string sensor_name;
  std::string file_name;
  /// Downloads with the same number here came in one table, and so from different loggers.
  std::size_t sheet = 0;
};

struct KnownLogger {
  /// An index into the names of the rooms.
  std::size_t room = 0;
  /// Its earlier downloads. One that lies apart from the new ones in time needs no sample.
  std::vector<NewDownload> downloads;
};

enum class Grounds : std::uint8_t { none, name, serial, overlap };
inline constexpr auto grounds_names =
    std::to_array<std::string_view>({"none", "name", "serial", "overlap"});

struct Proposal {
  /// Past the known loggers, it is a new one, which an earlier download may have begun.
  std::size_t logger = 0;
  /// Past the known rooms, it is a new one of this name.
  std::size_t room = 0;
  std::string room_name;
  Grounds grounds = Grounds::none;
};

/// By an overlap that agrees, then by the serial number, then by the name. An overlap that
/// disagrees, or another serial number, rules a logger out.
std::vector<Proposal> propose(const std::vector<NewDownload>& downloads,
                              const std::vector<KnownLogger>& loggers,
                              const std::vector<std::string>& rooms);

} // namespace wetbulb
