#pragma once

#include "wetbulb/air/pair.hpp"

namespace wetbulb {

/// The standard uncertainty of every quantity of `air`, which was solved from `given`.
/// First-order propagation of independent inputs (JCGM 100:2008, eq. 10). It covers the readings
/// only, not the formulas or the psychrometer coefficient.
Result<Values> propagate(const Model& model, const Given& given, const Air& air,
                         const Given& uncertainty);

} // namespace wetbulb
