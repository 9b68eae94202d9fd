#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb {

/// The rows of the period as CSV, in file order, with every derived quantity in the user's units.
/// With a decimal comma the separator is a semicolon.
Result<std::string> series_csv(const Series& series, const ReportSpec& spec = {},
                               bool with_heading = true);

} // namespace wetbulb
