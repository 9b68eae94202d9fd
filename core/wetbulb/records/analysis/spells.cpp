#include "wetbulb/records/analysis/spells.hpp"

#include "wetbulb/numerics/calendar.hpp"

namespace wetbulb::records {

std::vector<Excursion> spells_beyond(const Track& track, Quantity quantity, Interval limits) {
  constexpr double longest_dropout = 1.5 * ms_per_hour;
  std::vector<Excursion> spells;
  bool is_open = false;
  double began = 0;
  for (std::size_t i = 0; i < track.time.size(); ++i) {
    const double value = track.value[i];
    if (is_within(value, limits)) {
      is_open = false;
      continue;
    }
    const bool above = value > limits.high;
    if (!is_open || spells.back().above != above ||
        (track.gap_after[i - 1] && track.start[i] - track.end(i - 1) > longest_dropout)) {
      spells.push_back({quantity, above, track.time[i], 0, value});
      began = track.start[i];
    }
    is_open = true;
    Excursion& spell = spells.back();
    spell.hours = (track.end(i) - began) / ms_per_hour;
    spell.extreme = above ? std::max(spell.extreme, value) : std::min(spell.extreme, value);
  }
  return spells;
}

} // namespace wetbulb::records
