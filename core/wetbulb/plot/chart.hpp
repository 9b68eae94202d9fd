// The released path of this header.
#pragma once

#include "wetbulb/plot/chart/chart.hpp"
