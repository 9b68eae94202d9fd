#pragma once

#include <optional>
#include <string_view>

namespace wetbulb::records {

/// If `text` starts with a mark for the half of the day, such as "PM", "p. m." or "下午", removes
/// it and tells whether it means the afternoon.
std::optional<bool> take_half_day(std::string_view& text);

/// The same for a cell that is nothing else.
std::optional<bool> half_day_in(std::string_view cell);

/// Removes a leading space, or a character that only directs the writing.
bool take_blank(std::string_view& text);

} // namespace wetbulb::records
