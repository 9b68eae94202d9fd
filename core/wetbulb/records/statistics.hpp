// The released path of this header.
#pragma once

#include "wetbulb/records/analysis/statistics.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"
