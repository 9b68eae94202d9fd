#pragma once

#include <list>

#include "wetbulb/records/reader/inference/draft.hpp"

namespace wetbulb::records {

/// Proposes a recipe for each way to split a sheet and each table in it, and returns the best.
/// `samples` holds what that refers to.
Draft best_draft(const Brief& brief, std::list<Sample>& samples);

} // namespace wetbulb::records
