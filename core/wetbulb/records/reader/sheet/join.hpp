#pragma once

#include "wetbulb/records/reader/sheet/finding.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

namespace wetbulb::records {

/// A series, which may have only temperature or only RH, with what is needed to find its other
/// half.
struct Part {
  Series series;
  /// Minutes east of UTC for each row. Empty unless the file states them.
  std::vector<float> zones;
  /// The words that tell it apart, those of its file's name included.
  std::string label;
  std::size_t sheet = 0;
  /// Where several tables stand side by side in the sheet.
  std::size_t panel = 0;
  /// Empty where the sheet gives the sensor none.
  std::string own_name;
};

/// A finding about the sheet of this index.
using SheetFinding = std::pair<std::size_t, Finding>;

/// Joins each part that has only temperature with the likeliest one that has only RH, by time.
/// What stays alone gets NaN for its other half.
std::vector<Part> join_halves(std::vector<Part> parts, std::vector<SheetFinding>& findings);

} // namespace wetbulb::records
