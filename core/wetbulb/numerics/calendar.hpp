#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "wetbulb/numerics/root.hpp"

/// Wall-clock times, as milliseconds since 1970 with no zone.
namespace wetbulb {

inline constexpr double ms_per_hour = 3600e3;
inline constexpr double ms_per_day = 24 * ms_per_hour;

struct Date {
  int year = 1970;
  int month = 1;
  int day = 1;
};

enum class Hemisphere : std::uint8_t { north, south };
inline constexpr auto hemisphere_names = std::to_array<std::string_view>({"north", "south"});

enum class Season : std::uint8_t { winter, spring, summer, autumn };

/// As meteorologists count them: in the north, winter is December to February. `month` is from 1.
constexpr Season season_of(int month, Hemisphere hemisphere) {
  return static_cast<Season>((month + (hemisphere == Hemisphere::south ? 6 : 0)) % 12 / 3);
}

/// Midnight at the start of `date`; NaN if there is no such day.
double start_of(Date date);
/// The times that these functions can take: the years 1600 to 2400.
Interval calendar_times();
Date date_of(double time);
/// "2024-01-31 13:05:00"
std::string time_text(double time);
/// "2024-01-31"
std::string date_text(double time);

} // namespace wetbulb
