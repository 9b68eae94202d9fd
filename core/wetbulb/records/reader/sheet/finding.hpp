#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "wetbulb/messages/words.hpp"

namespace wetbulb::records {

enum class Weight : std::uint8_t {
  /// It calls for no action, and goes in the sheet's `notes`.
  note,
  warning,
  /// A warning that brings `unsure` with it, unless the user has confirmed the recipe.
  doubt,
};

/// Something to tell the user about how a sheet was read.
struct Finding {
  Weight weight = Weight::note;
  std::string_view code;
  std::string_view field;
  Message content;
};

using Findings = std::vector<Finding>;

} // namespace wetbulb::records
