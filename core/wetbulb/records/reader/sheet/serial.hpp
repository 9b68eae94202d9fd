#pragma once

#include "wetbulb/records/reader/sheet/log.hpp"

namespace wetbulb::records {

/// The serial number that a sheet gives for the sensor of this name: in its headings, or if it has
/// only the one sensor, above the table or in a column of its own. Empty where it gives none.
std::string serial_of(const SheetReport& sheet, std::string_view sensor, bool is_alone);

} // namespace wetbulb::records
