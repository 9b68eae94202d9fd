#pragma once

#include <span>

#include "wetbulb/records/analysis/periods.hpp"
#include "wetbulb/records/series/series.hpp"

namespace wetbulb {

enum class SuspectKind : std::uint8_t { dropout, stuck, clock };
inline constexpr auto suspect_kind_names =
    std::to_array<std::string_view>({"dropout", "stuck", "clock"});

/// Rows that are probably the instrument, and not the room.
struct Suspect {
  /// `dropout`: they jump away faster than air can. `stuck`: nothing changes for days. `clock`:
  /// they are dated years from the rest.
  SuspectKind kind = SuspectKind::dropout;
  /// The times of the first and the last of them.
  double from = 0;
  double to = 0;
};

namespace records {

/// In order of time. `rows` are sorted, and as the logger wrote them. The thresholds are our own.
std::vector<Suspect> find_suspects(const Series& rows);

Periods periods_of(const std::vector<Suspect>& suspects);

/// `period` without the rows at its ends whose dates are suspect, unless it has no others.
Interval without_wrong_dates(Interval period, const std::vector<Suspect>& suspects,
                             std::span<const double> times);

} // namespace records
} // namespace wetbulb
