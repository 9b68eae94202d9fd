// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/report.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"
