#pragma once

#include <string>
#include <string_view>

namespace wetbulb {

/// The place that a file's name speaks of: "Cloister" for "2025-02 Cloister export (1)". Empty
/// where nothing is left.
std::string place_name(std::string_view file_name);

} // namespace wetbulb
