#pragma once

#include "wetbulb/records/layout.hpp"

namespace wetbulb::records {

/// Decides what each column holds, from the meaning of its heading and from its cells.
void infer_roles(const Sample& sample, TableLayout& layout);

} // namespace wetbulb::records
