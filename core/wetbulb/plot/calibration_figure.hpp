// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/calibration_figure.hpp"
