#pragma once

#include <string>
#include <string_view>

#include "wetbulb/numerics/result.hpp"
#include "wetbulb/units/units.hpp"

namespace wetbulb {

/// The unit of `dimension` that `spelling` names, such as "°F", "deg f" or "Fahrenheit".
const Unit* spelled_unit(std::string_view spelling, Dimension dimension);

/// What someone typed, in API units. It is in the user's unit unless it names another.
Result<double> parse_typed(std::string_view text, Dimension dimension, const Units& units);

/// An API value in the user's unit, in each form that a page needs.
struct Formatted {
  std::string number;
  std::string symbol;
  /// Both together: "20.0 °C".
  std::string text;
  /// Without trailing zeros: "20 °C".
  std::string round_text;
  /// For an input field. `parse_typed` reads it back.
  std::string field_text;
  /// To the same place as `number`, or one more if that would show zero.
  std::string uncertainty;
};

Formatted format_value(double value, Dimension dimension, const Units& units,
                       double uncertainty = 0);

} // namespace wetbulb
