// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/comparison_figures.hpp"
