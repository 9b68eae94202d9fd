#pragma once

#include "wetbulb/records/series/series.hpp"

/// Harmless reasons for times that go back.
namespace wetbulb::records {

struct Repeats {
  /// For each row, whether an earlier one has its time and its readings.
  std::vector<bool> is_copy;
  std::size_t copies = 0;
  /// Rows with an earlier one's time, and other readings.
  std::size_t conflicts = 0;
};

/// `columns` are as long as `times`, or empty.
Repeats repeats_in(const std::vector<double>& times,
                   std::initializer_list<const std::vector<double>*> columns);

/// Whether `times`, which never repeat, make one orderly record once they are sorted: as rows do
/// that were sorted by something else, or downloads that were pasted in the wrong order.
bool is_only_unsorted(const std::vector<double>& times);

} // namespace wetbulb::records
