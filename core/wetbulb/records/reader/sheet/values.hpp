#pragma once

#include "wetbulb/records/reader/sheet/body.hpp"
#include "wetbulb/records/reader/sheet/finding.hpp"

namespace wetbulb::records {

/// In Pa: from high mountains to the Dead Sea.
inline constexpr Interval ground_pressures{50e3, 110e3};

/// Sets aside what no sensor can mean, brings a sea-level pressure to `altitude`, and derives a
/// missing RH. A temperature or an RH that the sensor lacks stays empty.
Series interpret(RawSeries& raw, const Model& model, std::optional<double> altitude,
                 Findings& findings);

} // namespace wetbulb::records
