#pragma once

#include <string>
#include <string_view>

namespace wetbulb::records {

/// `text` as a CSV cell that a spreadsheet shows as text, even if it starts like a formula.
std::string csv_text(std::string_view text);

} // namespace wetbulb::records
