#pragma once

#include "shared.hpp"

/// The chart's lists that other figures use too.
namespace wetbulb::wasm {

void members(Bridge& b, ChartRange& range);
void members(Bridge& b, ChartSpec& spec);
void members(Bridge& b, ChartFrame& frame);
void members(Bridge& b, ChartMarks& marks);

} // namespace wetbulb::wasm
