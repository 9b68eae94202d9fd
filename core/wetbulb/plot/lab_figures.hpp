// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/lab_figures.hpp"
