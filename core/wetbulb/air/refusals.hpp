#pragma once

#include <optional>

#include "wetbulb/air/pair.hpp"

/// Why a pair of quantities has no answer, in the user's words and units.
namespace wetbulb {

Error dependent_pair(const Pair& pair);
Error melted_bulb(const Model& model, const Line& line);
Error no_crossing(const Model& model, const Pair& pair, bool too_hot);
Error drier_than_dry(const Model& model, const Line& line, double dry_bulb);
Error above_total_pressure(const Model& model, const Line& line, double vapor_pressure);
Error above_saturation(const Model& model, const Pair& pair, double dry_bulb);
/// Faults that show before the dry bulb is known: a boiling wet bulb, or RH with dry air.
std::optional<Error> check_without_dry_bulb(const Model& model, const Pair& pair);

} // namespace wetbulb
