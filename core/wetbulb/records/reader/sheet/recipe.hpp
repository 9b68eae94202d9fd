#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wetbulb/records/reader/time/stamp.hpp"

/// A recipe says everything about how a sheet is read, so that reading guesses nothing.
namespace wetbulb {

/// What a column holds. The first `measured_roles` are readings.
enum class Role : std::uint8_t {
  dry_bulb,
  relative_humidity,
  wet_bulb,
  dew_point,
  pressure,
  sea_level_pressure,
  absolute_humidity,
  mixing_ratio,
  /// With or without the time of day. A second such column begins a table beside the first.
  date,
  time,
  year,
  month,
  day,
  hour,
  minute,
  second,
  /// AM or PM.
  half_day,
  /// Names the row's sensor.
  sensor,
  /// Names what the row's `value` is, or its unit.
  quantity,
  value,
  ignored,
  /// From 1, beside a `year`.
  day_of_year,
};
inline constexpr std::size_t measured_roles = 8;
inline constexpr auto role_names = std::to_array<std::string_view>({"dryBulb",
                                                                    "relativeHumidity",
                                                                    "wetBulb",
                                                                    "dewPoint",
                                                                    "pressure",
                                                                    "seaLevelPressure",
                                                                    "absoluteHumidity",
                                                                    "mixingRatio",
                                                                    "date",
                                                                    "time",
                                                                    "year",
                                                                    "month",
                                                                    "day",
                                                                    "hour",
                                                                    "minute",
                                                                    "second",
                                                                    "halfDay",
                                                                    "sensor",
                                                                    "quantity",
                                                                    "value",
                                                                    "ignored",
                                                                    "dayOfYear"});

constexpr std::size_t index_of(Role role) { return static_cast<std::size_t>(role); }
constexpr bool is_measured(Role role) { return index_of(role) < measured_roles; }

/// What a measured role's unit measures.
constexpr Dimension dimension_of(Role role) {
  using D = Dimension;
  constexpr std::array dimensions{D::temperature, D::percent,  D::temperature,   D::temperature,
                                  D::pressure,    D::pressure, D::vapor_density, D::mass_ratio};
  return is_measured(role) ? dimensions[index_of(role)] : D::plain;
}

/// Who settled a part of a recipe: the reader's inference, the file's own words, or the user.
enum class Origin : std::uint8_t { inferred, stated, user };
inline constexpr auto origin_names =
    std::to_array<std::string_view>({"inferred", "stated", "user"});

/// How a column, or one kind of row, is read.
struct Channel {
  /// From 0.
  std::size_t column = 0;
  /// Where each row holds one quantity: what such a row's `quantity` columns say.
  std::string text;
  Role role = Role::ignored;
  /// A unit's id. It holds until a cell or a later heading states another than the first did.
  std::string unit;
  /// Each number is multiplied by this: 0.1 for tenths, 100 for an RH written as a fraction.
  double scale = 1;
  /// Readings with the same name here are one sensor's. A pressure without one is every sensor's.
  std::string sensor;
  /// Each row states the unit in the next column.
  bool unit_beside = false;
  /// Of the role, and of the unit and scale.
  Origin origin = Origin::inferred;
  Origin unit_origin = Origin::inferred;
  /// Of a temperature: its usual value in this sheet, in `unit`.
  std::optional<double> typical;
};

struct Origins {
  Origin separator = Origin::inferred;
  Origin decimal_mark = Origin::inferred;
  Origin lines = Origin::inferred;
  Origin time_format = Origin::inferred;
  Origin date_order = Origin::inferred;
};

struct Recipe {
  /// One character, where a space means any run of white space. Empty for aligned columns.
  std::string separator = ",";
  /// For aligned columns: the character at which each after the first begins, from 0.
  std::vector<double> positions;
  /// "." or ",". Empty where either may be.
  std::string decimal_mark;
  /// Lines count from 1. Without headings, `heading_line` and `heading_rows` are 0.
  std::size_t heading_line = 0;
  std::size_t heading_rows = 0;
  std::size_t first_line = 1;
  /// A row with a number beyond this many cells is left out. 0 allows any.
  std::size_t width = 0;
  DateFormat date_format = DateFormat::written;
  ClockFormat clock_format = ClockFormat::written;
  DateOrder date_order = DateOrder::day_first;
  /// For a table that has only times of day: its first day, as "2024-01-31".
  std::string start_date;
  /// Minutes east of UTC, where the headings state a zone. It serves only to join two files.
  std::optional<double> zone;
  /// An EnergyPlus weather year, whose months come from different years.
  bool typical_year = false;
  /// Cells that stand for no reading, beside blanks and marks such as "NA".
  std::vector<std::string> missing;
  /// Whether repeated headings begin another sensor where the times start over.
  bool blocks = true;
  std::vector<Channel> columns;
  /// Where each row holds one quantity: a channel for each kind of row.
  std::vector<Channel> quantities;
  Origins origins;
  /// The user has checked it against the file, so nothing about it is `unsure`.
  bool confirmed = false;

  /// The first column with this role.
  [[nodiscard]] std::optional<std::size_t> find(Role role) const;
  /// For each column, the table that it is in, where several stand side by side.
  [[nodiscard]] std::vector<std::size_t> panels() const;
};

/// What the user says of a channel. The rest is inferred.
struct ChannelChoice {
  std::size_t column = 0;
  std::string text;
  std::optional<Role> role;
  std::optional<std::string> unit;
  std::optional<double> scale;
  std::optional<std::string> sensor;
  std::optional<bool> unit_beside;
  /// That of the file for which `unit` was confirmed. A later file near it is not asked about.
  std::optional<double> typical;
};

/// Any parts of a `Recipe`. They are taken as they are, and the rest is inferred around them.
struct RecipeChoices {
  std::optional<std::string> separator;
  std::optional<std::vector<double>> positions;
  std::optional<std::string> decimal_mark;
  std::optional<std::size_t> heading_line;
  std::optional<std::size_t> heading_rows;
  std::optional<std::size_t> first_line;
  std::optional<std::size_t> width;
  std::optional<DateFormat> date_format;
  std::optional<ClockFormat> clock_format;
  std::optional<DateOrder> date_order;
  std::optional<std::string> start_date;
  std::optional<double> zone;
  std::optional<bool> typical_year;
  std::optional<std::vector<std::string>> missing;
  std::optional<bool> blocks;
  std::vector<ChannelChoice> columns;
  std::vector<ChannelChoice> quantities;
  bool confirmed = false;
};

/// Every part of `recipe`, as the user's choice.
RecipeChoices choices_from(const Recipe& recipe);

/// The first of `choices` that no sheet could be read with.
std::optional<Error> check(const RecipeChoices& choices, const Units& units = {});

} // namespace wetbulb
