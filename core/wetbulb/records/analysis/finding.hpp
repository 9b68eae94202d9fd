#pragma once

#include <span>

#include "wetbulb/conservation/meaning.hpp"
#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb {

/// Time by the way in which a rule was broken. One moment may count in several.
struct Departures {
  double too_damp = 0;
  double too_dry = 0;
  double too_warm = 0;
  double too_cold = 0;
  double too_fast = 0;

  /// `departure` must not be `none`.
  [[nodiscard]] double of(Departure departure) const;
  void add(const Departures& other, double factor = 1);
};

/// Time in a calendar month, in hours.
struct MonthTally {
  /// Midnight on its first day.
  double start = 0;
  /// With any reading; known to meet every rule; and known to break one.
  double read = 0;
  double met = 0;
  double broken = 0;
  Departures departures;

  void add(const MonthTally& other);
  /// Whether over a tenth of the time with readings is neither met nor broken.
  [[nodiscard]] bool is_undecided() const { return !(read - met - broken <= read / 10); }
};

/// How a record stands against its limits, at a glance.
struct Finding {
  Concern concern = Concern::none;
  /// What must be said first, in a few words without a full stop.
  std::string headline;
  /// The chief way in which a rule was broken, and that with its time: "Too dry in winter".
  Departure departure = Departure::none;
  std::string trouble;
  /// Where that keeps to a season: its first and its last month of the year, from 1.
  std::optional<Interval> months;
};

namespace records {

/// What makes a record less than it seems.
struct Doubts {
  bool has_suspects = false;
  bool has_wide_gaps = false;
};

/// For months that were held against limits.
Finding finding_of(std::span<const MonthTally> months, Doubts doubts, Hemisphere hemisphere,
                   const Units& units);

/// The commonest. A change that is too fast leads only where no limit is often passed.
Departure chief_departure(const MonthTally& tally);

Term name_of(Departure departure);

} // namespace records
} // namespace wetbulb
