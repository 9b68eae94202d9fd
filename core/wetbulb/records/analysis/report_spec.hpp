#pragma once

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/conservation/mould.hpp"
#include "wetbulb/conservation/risks.hpp"
#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb {

/// `on_change` is for a logger that writes a row only when a value changes: it holds until the
/// next.
enum class Sampling : std::uint8_t { interval, on_change };
inline constexpr auto sampling_names = std::to_array<std::string_view>({"interval", "on-change"});

/// From a calibration. They are added to every reading, in K and RH points.
struct Offsets {
  double dry_bulb = 0;
  double relative_humidity = 0;
};

/// The collection's historic annual average. What is left out is the record's own mean.
struct Baseline {
  std::optional<double> dry_bulb;
  std::optional<double> relative_humidity;
};

/// A reading at a time of the wall clock. A quantity that is missing is NaN.
struct TimedClimate : Climate {
  double time = no_value;
};

/// Something that happened in the room, to be marked on its graphs.
struct RoomEvent {
  double time = 0;
  std::string label;
};

inline constexpr std::size_t most_excursions = 1000;

struct ReportSpec {
  /// In the series' times; all of it by default.
  Interval period{-HUGE_VAL, HUGE_VAL};
  std::optional<Limits> limits;
  /// The pressure, for rows without their own.
  Given site;
  Options options;
  Sampling sampling = Sampling::interval;
  Baseline baseline;
  /// Periods whose readings do not count.
  std::vector<Interval> exclusions;
  Offsets offsets;
  MouldModel mould;
  /// Only to name the seasons.
  Hemisphere hemisphere = Hemisphere::north;
  /// Added to each of the series' times first. Every other time, given or found, is after that.
  double clock_shift_hours = 0;
  /// Readings by hand in the same room, with their RH over water.
  std::vector<TimedClimate> visits;
  std::vector<RoomEvent> events;
  /// How many of the longest excursions are listed.
  std::size_t excursions_listed = most_excursions;
  /// It decides which `ratings` are of concern, and changes no level.
  std::vector<Holding> holds;
};

} // namespace wetbulb
