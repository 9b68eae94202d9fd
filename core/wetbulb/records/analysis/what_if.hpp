#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

/// A room's own record, replayed with a change. The air keeps its vapour when it is warmed or
/// cooled, which overstates the effect: walls and contents give and take water.
namespace wetbulb {

enum class ChangeKind : std::uint8_t {
  thermostat,
  humidistat,
  dehumidifier,
  humidifier,
  wider_limits
};
inline constexpr auto change_kind_names = std::to_array<std::string_view>(
    {"thermostat", "humidistat", "dehumidifier", "humidifier", "widerLimits"});

struct RoomChange {
  ChangeKind kind = ChangeKind::thermostat;
  /// What a thermostat is turned down to.
  double dry_bulb = no_value;
  /// What the others hold. For `wider_limits`, the points by which each limit of RH gives way.
  double relative_humidity = no_value;
  /// A humidistat always heats to the first, and never beyond the second.
  double lowest = temperature_range.low;
  double highest = temperature_range.high;
  /// With it, a thermostat leaves the room no colder than outdoors.
  std::optional<Series> outdoors;
  /// The outdoor air that comes in, in m³/h; or else the room's m³ and its air changes an hour.
  std::optional<double> air_flow;
  std::optional<double> volume;
  std::optional<double> air_changes;
  /// Through the fabric, in W/K.
  std::optional<double> heat_loss;
};

/// Over the spec's period. Each is negative for less, and a change in load and not in a bill.
struct Loads {
  /// In K·h.
  double degree_hours = 0;
  /// Water added to the air. NaN where that needs the air flow.
  double litres = 0;
  /// The heat, or the water's latent heat. NaN without the air flow, or for heating the heat loss.
  double kilowatt_hours = 0;
  /// The share of the time, in %, in which a thermostat lowered the room with no reading outdoors.
  double without_outdoors = 0;
};

struct WhatIf : Loads {
  /// Row for row, corrected as the spec says. Its name says that it was not measured.
  Series series;
};

Result<WhatIf> what_if(const Series& series, const RoomChange& change, const ReportSpec& spec = {});

namespace records {

/// Changes `record`, and for `wider_limits` the `spec`.
Result<Loads> apply(const RoomChange& change, Record& record, ReportSpec& spec);

} // namespace records
} // namespace wetbulb
