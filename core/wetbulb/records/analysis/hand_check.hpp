#pragma once

#include "wetbulb/records/analysis/record.hpp"

namespace wetbulb {

/// A logger beside the readings by hand that were taken while it ran. In K and RH points.
struct HandCheck {
  std::size_t count = 0;
  /// The mean of hand less logger, with the spec's offsets in the logger's. NaN where it lacks the
  /// quantity.
  Climate difference;
  /// The standard deviation of those differences. NaN for a single one.
  Climate scatter;
  /// The offsets that would leave no mean difference. Nothing if there is none to speak of, or if
  /// it is more than an offset may be.
  std::optional<Offsets> offsets;
};

namespace records {

/// For the spec's visits in its period. Suspect readings are not compared.
std::optional<HandCheck> hand_check_of(const Record& record, const ReportSpec& spec);

} // namespace records
} // namespace wetbulb
