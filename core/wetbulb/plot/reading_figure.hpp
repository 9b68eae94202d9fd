// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/reading_figure.hpp"
