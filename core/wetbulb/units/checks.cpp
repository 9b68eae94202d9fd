#include "wetbulb/units/checks.hpp"

#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

/// A question about the unit, where the same digits in another would be an ordinary pressure.
std::string unit_slip(double pascals, const Units& units) {
  constexpr Interval ordinary{55e3, 110e3};
  const double digits = units[Dimension::pressure].from_api(pascals);
  // A program may also have passed its digits as they were, in place of pascals.
  for (const double number : {pascals, digits}) {
    for (const Unit& unit : all_units()) {
      if (unit.dimension == Dimension::pressure && ordinary.contains(unit.to_api(number))) {
        return fill(" Did you mean {} {}?", {units.round_number(number), unit.symbol});
      }
    }
  }
  return {};
}

} // namespace

std::optional<Error> check(const Input& input, double value, const Units& units) {
  // Conversion from another unit may land a rounding error outside a limit.
  const double slack = 1e-12 * std::abs(value);
  if (std::isfinite(value) && value + slack >= input.range.low && value - slack <= input.range.high)
    return std::nullopt;
  if (!std::isfinite(value)) {
    return Error{ErrorCode::not_a_number, std::string(input.field),
                 fill("The {} needs a number.", {input.name})};
  }
  const bool pressure = input.dimension == Dimension::pressure;
  return Error{ErrorCode::out_of_range, std::string(input.field),
               fill("The {} must be from {} to {}.{}",
                    {input.name, units.show_round(input.range.low, input.dimension),
                     units.show_round(input.range.high, input.dimension),
                     pressure ? unit_slip(value, units) : ""})};
}

std::optional<Error> check(std::initializer_list<InputValue> values, const Units& units) {
  for (const InputValue& entry : values) {
    if (auto error = check(entry.input, entry.value, units)) return error;
  }
  return std::nullopt;
}

std::optional<Error> check_limits(const Input& input, Interval limits, const Units& units) {
  if (auto error = check({{input, limits.low}, {input, limits.high}}, units)) return error;
  if (limits.span() > 0) return std::nullopt;
  return Error{ErrorCode::out_of_range, std::string(input.field),
               fill("The lower limit of the {} must be below the upper.", {input.name})};
}

Error within(std::string_view parent, Error error) {
  error.field = error.field.empty() ? std::string(parent) : fill("{}.{}", {parent, error.field});
  return error;
}

} // namespace wetbulb
