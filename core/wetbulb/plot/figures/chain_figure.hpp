#pragma once

#include "wetbulb/air/chain.hpp"
#include "wetbulb/plot/chart/chart.hpp"

/// A chain of processes on the psychrometric chart, at the chart's pressure and by its options.
namespace wetbulb {

/// A range that shows the whole chain. `spec.previous_range` is kept while it does, and never
/// shrinks, so that the axes stay still under a slider.
Result<ChartRange> chain_range(const ChartSpec& spec, const Chain& chain);

/// The paths and their numbered ends, to lay over `chart_base`. `reading` is where the chain
/// starts.
Result<ChartMarks> chain_marks(const ChartSpec& spec, const ChartFrame& frame, const Chain& chain);

/// Both layers as a standalone SVG image.
Result<std::string> chain_chart(const ChartSpec& spec, const Chain& chain);

} // namespace wetbulb
