#pragma once

#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"

/// The steps of `find_readings`.
namespace wetbulb::records {

/// A column in the sense that fits it best.
struct ColumnGuess : Sense {
  const Column* column = nullptr;
  Channel* channel = nullptr;
  double score = 0;
  /// Another column's heading names the same place.
  bool is_partnered = false;
  bool is_used = false;
  /// It could about as well be something else.
  bool is_close_call = false;
  /// It is left out for a plain reason: it is a limit, an extreme, or another column over again.
  bool is_explained = false;
  /// The temperature whose sensor it belongs to.
  ColumnGuess* leader = nullptr;

  /// What its score is made of, and why it was left out after that.
  std::vector<Reason> reasons;
  std::string_view left_out_as;

  void leave_out(std::string_view cause) {
    is_used = false;
    is_explained = true;
    left_out_as = cause;
  }
  [[nodiscard]] bool is_chosen() const { return column->choice.role.has_value(); }
  [[nodiscard]] bool is(Role wanted) const { return is_used && role == wanted; }
};

using ColumnGuesses = std::vector<ColumnGuess>;

/// A reading for each free column that could be one, and for each that the user made one.
ColumnGuesses weigh_columns(const std::vector<Column>& columns, std::vector<Channel>& channels);

/// Leaves out the extremes, limits and duplicates of other readings.
void leave_out_extras(ColumnGuesses& readings, const Model& model, Findings& findings);

/// Leaves out each further sensor, and each pressure, that its values and its unit do not bear out.
void leave_out_unproven(ColumnGuesses& readings, const Model& model);

/// Gives each reading that is used its unit and scale.
void find_units(ColumnGuesses& readings, Draft& draft);

/// Says which unit was assumed for each pressure that is read.
void tell_of_pressure_units(const ColumnGuesses& readings, Findings& findings);

/// Puts readings together as sensors, and names those.
void pair_readings(ColumnGuesses& readings, Draft& draft);

/// The unit in which `value` is a pressure at the ground, trying `stated` alone if there is one.
/// Of two, it is the one that suits the altitude.
const Unit* pressure_unit(double value, const Unit* stated, double altitude = 0);

} // namespace wetbulb::records
