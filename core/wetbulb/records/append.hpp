// The released path of this header.
#pragma once

#include "wetbulb/records/reader/sheet/log.hpp"
#include "wetbulb/records/series/append.hpp"
