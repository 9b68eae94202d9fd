#pragma once

#include "wetbulb/records/series/series.hpp"

namespace wetbulb {

/// Two downloads from one logger as one series, and how they compared.
struct Appended {
  /// In order of time, under the first's name. Where they disagree, it has the first's reading.
  Series series;
  /// Rows of the second that are new, and that the first has too.
  std::size_t added = 0;
  std::size_t shared = 0;
  /// Of the shared rows, those whose readings differ by more than rounding: how many, the time of
  /// the first, and the largest differences.
  std::size_t disagreements = 0;
  double first_disagreement = no_value;
  Climate largest_difference{0, 0};
  /// New rows that fall between the first's close readings, as another logger's would.
  std::size_t interleaved = 0;
};

Result<Appended> append_series(const Series& first, const Series& second, const Units& units = {});

namespace records {

/// Between row `a` of one series and row `b` of another. 0 where either is missing.
Climate difference(const Series& first, std::size_t a, const Series& second, std::size_t b);

/// A second export may round to tenths of a degree and whole per cent.
constexpr bool is_rounding(Climate apart) {
  return apart.dry_bulb <= 0.06 && apart.relative_humidity <= 0.51;
}

} // namespace records
} // namespace wetbulb
