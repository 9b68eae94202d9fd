#pragma once

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/analysis/report_spec.hpp"
#include "wetbulb/records/analysis/suspects.hpp"
#include "wetbulb/records/analysis/track.hpp"
#include "wetbulb/records/series/series.hpp"

namespace wetbulb {

/// Whether the parts of `spec` that adjust a series are usable.
std::optional<Error> check(const ReportSpec& spec);

namespace records {

/// A row's reading with the offsets, kept within what a sensor can mean.
Climate corrected_row(const Series& series, std::size_t row, const Offsets& offsets);

/// A row's time by the corrected clock.
double shifted(double time, const ReportSpec& spec);

bool is_excluded(double time, const ReportSpec& spec);

/// A whole series as it counts for a report: in order, corrected, and without what is excluded.
struct Record {
  Track dry_bulb;
  Track relative_humidity;
  /// When a reading was taken. Rows a moment apart are one.
  std::vector<double> times;
  std::vector<Suspect> suspects;
  /// Its first and last reading, apart from those whose dates are suspect.
  Interval extent{no_value, no_value};
};

Record record_of(const Series& series, const ReportSpec& spec);

/// A time for which one reading of each of two tracks stands.
struct Overlap {
  std::size_t first = 0;
  std::size_t second = 0;
  Interval span;
};

/// Calls `use` with each, in order, for the readings in `period`.
template <class Use>
void for_each_overlap(const Track& first, const Track& second, Use use,
                      Interval period = {-HUGE_VAL, HUGE_VAL}) {
  auto [a, first_end] = first.readings_in(period);
  auto [b, second_end] = second.readings_in(period);
  while (a < first_end && b < second_end) {
    const Interval span{std::max(first.start[a], second.start[b]),
                        std::min(first.end(a), second.end(b))};
    if (span.span() > 0) use(Overlap{a, b, span});
    ++(first.end(a) < second.end(b) ? a : b);
  }
}

} // namespace records
} // namespace wetbulb
