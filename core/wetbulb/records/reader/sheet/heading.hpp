#pragma once

#include "wetbulb/records/reader/sheet/vocabulary.hpp"

namespace wetbulb::records {

/// One way to take a heading: some words name a reading, one a unit, and the rest name a place.
/// "Wet Store Temp (°C)" may be a wet store's temperature, or a store's wet bulb.
struct Sense {
  Role role = Role::ignored;
  const Unit* unit = nullptr;
  /// How strongly the words and the unit speak for `role`.
  double evidence = 0;
  /// How much the other words speak against it, unless they prove to be a place's name.
  double oddness = 0;
  bool is_worded = false;
  /// It says that the pressure is that on the spot.
  bool says_station = false;

  /// The other words: as written, as compared, and as compared without their qualifiers.
  std::string name;
  std::string key;
  std::string plain_key;
  /// The weightiest among them.
  Qualifier qualifier = Qualifier::none;
  /// A mean or an extreme among them, which a weightier one may hide.
  Qualifier statistic = Qualifier::none;
  /// Whether they are more than numbers, qualifiers and parts of a quantity's name.
  bool is_named = false;
};

/// Every way to take `heading`. `cell_unit` is what the column's cells state, which outweighs it.
std::vector<Sense> senses_of_heading(std::string_view heading, const Unit* cell_unit = nullptr);

/// The likeliest of them by its words alone, if there is any.
std::optional<Sense> plain_sense(std::string_view heading);

/// A temperature or an RH that a line above a table names.
struct NamedReading {
  std::string_view text;
  Sense sense;
};

/// As "Sensor: Air temperature (°C)" does, in one cell or two.
std::optional<NamedReading> reading_named_in(const std::vector<std::string_view>& cells);

/// As "(0.1 °C)" and "x10" do.
bool says_tenths(std::string_view heading);

} // namespace wetbulb::records
