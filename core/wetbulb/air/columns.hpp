#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "wetbulb/air/state.hpp"

namespace wetbulb {

struct GivenColumn {
  std::optional<double> Given::*member;
  std::span<const double> values;
};

using Columns = std::array<std::vector<double>, quantities.size()>;

struct RowError : Error {
  std::size_t row = 0;
};

struct Solutions {
  /// In the order of `quantities`. A row that failed is NaN throughout.
  Columns values;
  std::vector<Phase> bulb;
  /// Filled when `Options::uncertainty` is given.
  Columns uncertainty;
  /// Each kind once, worded for the first row that it concerns.
  std::vector<Warning> warnings;
  std::size_t failed = 0;
  /// Why the first `most_errors` of them failed.
  std::vector<RowError> errors;
  static constexpr std::size_t most_errors = 100;

  const std::vector<double>& operator[](Quantity quantity) const {
    return values[static_cast<std::size_t>(quantity)];
  }
};

/// `solve` for every row, with `shared` for what is the same in all. A fault that all rows share is
/// an error; a bad row is NaN.
Result<Solutions> solve_many(std::span<const GivenColumn> columns, const Given& shared = {},
                             const Options& options = {});

} // namespace wetbulb
