#pragma once

#include "wetbulb/records/analysis/explanation.hpp"

namespace wetbulb {

/// Month by month, what temperature and what moisture do to the RH. Empty without such a month.
/// `period` is its time axis.
Result<std::string> explanation_figure(const std::vector<ExplainedMonth>& months, Interval period,
                                       double width, const Units& units = {});

} // namespace wetbulb
