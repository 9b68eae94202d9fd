#pragma once

#include "wetbulb/conservation/risks.hpp"
#include "wetbulb/records/series/series.hpp"

namespace wetbulb {

enum class RoomKind : std::uint8_t { room, showcase, outdoors };
inline constexpr auto room_kind_names =
    std::to_array<std::string_view>({"room", "case", "outdoors"});

struct ExampleRoom {
  RoomKind kind = RoomKind::room;
  /// Under the room's name.
  Series series;
  std::vector<Holding> holds;
};

/// A made-up museum in a temperate climate: a year of hourly readings that ends at `until`.
Result<std::vector<ExampleRoom>> example_museum(double until, const Units& units = {});

} // namespace wetbulb
