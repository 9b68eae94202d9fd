// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/visits_figures.hpp"
