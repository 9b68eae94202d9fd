#pragma once

#include "wetbulb/air/thermometers.hpp"
#include "wetbulb/conservation/meaning.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb {

/// A reading as it is typed, with all that is set around it.
struct GlanceSpec {
  /// The digits as they were read, and the pressure.
  Given read;
  std::optional<ThermometerCorrections> corrections;
  Options options;
  std::optional<Limits> limits;
};

/// All that a first screen shows of a reading. It answers as far as it can, and so never fails.
struct Glance {
  /// `read` with the corrections added, where there are any.
  std::optional<Given> corrected;
  /// Either the air, with its two main figures and what it means, or why there is none.
  std::optional<Solution> air;
  std::optional<Formatted> relative_humidity;
  std::optional<Formatted> dew_point;
  std::optional<Meaning> meaning;
  std::optional<Error> error;
  /// Why the limits were not used.
  std::optional<Error> limits_error;
  /// The air's warnings, and what else someone who took the reading should know.
  std::vector<std::string> remarks;
  /// What a chart for sea level would have read, where that differs enough to matter.
  std::optional<std::string> sea_level_remark;
  std::optional<OtherScale> other_scale;
};

Glance glance(const GlanceSpec& spec);

} // namespace wetbulb
