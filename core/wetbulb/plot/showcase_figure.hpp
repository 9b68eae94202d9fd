// The released path of this header.
#pragma once

#include "wetbulb/plot/figures/showcase_figure.hpp"
