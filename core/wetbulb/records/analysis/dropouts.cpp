#include "wetbulb/records/analysis/dropouts.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb::records {
namespace {

// The most that air is taken to move between readings up to an hour apart, in K and RH points. An
// open door, a leak and the morning's heating stay below it.
constexpr double fastest_temperature = 15;
constexpr double fastest_humidity = 45;
/// A failed sensor tends to an end of its scale, so a smaller jump to there is enough.
constexpr double fastest_to_end_of_scale = 15;
constexpr double longest_brief_run = 3 * ms_per_hour;

/// The readings from `first` to before `end`.
struct Run {
  std::size_t first = 0;
  std::size_t end = 0;
};

class Channel {
public:
  Channel(std::span<const double> time, std::span<const double> values, Quantity quantity)
      : is_humidity_(quantity == Quantity::relative_humidity) {
    for (std::size_t i = 0; i < time.size(); ++i) {
      if (std::isnan(values[i])) continue;
      time_.push_back(time[i]);
      values_.push_back(values[i]);
    }
    std::vector<double> steps;
    for (std::size_t i = 1; i < values_.size(); ++i)
      steps.push_back(std::abs(values_[i] - values_[i - 1]));
    usual_change_ = sampled_median(steps);
  }

  [[nodiscard]] std::vector<Interval> dropouts() const {
    std::vector<Run> runs;
    for (std::size_t i = 0; i < values_.size(); ++i) {
      if (i == 0 || jumps_to(i)) runs.push_back({i, i});
      ++runs.back().end;
    }
    if (runs.size() < 2) return {};
    const double home = usual_value(runs);
    std::vector<Interval> found;
    for (const Run run : runs) {
      if ((is_brief(run) || is_flat(run)) && lies_away(run, home))
        found.push_back({time_[run.first], time_[run.end - 1]});
    }
    return found;
  }

private:
  [[nodiscard]] bool jumps_to(std::size_t i) const {
    const double low = std::min(values_[i - 1], values_[i]);
    const double high = std::max(values_[i - 1], values_[i]);
    const double hours = (time_[i] - time_[i - 1]) / ms_per_hour;
    double fastest = (is_humidity_ ? fastest_humidity : fastest_temperature) *
                     std::clamp(std::sqrt(hours), 1.0, 2.0);
    if (is_humidity_ && low <= 0) fastest = fastest_to_end_of_scale;
    // Outdoor air does reach saturation within an hour, but it is never steady either.
    if (is_humidity_ && high >= 99.85)
      fastest = std::min(fastest, std::max(fastest_to_end_of_scale, 15 * usual_change_));
    return high - low >= fastest;
  }

  [[nodiscard]] bool is_brief(Run run) const {
    return run.end - run.first <= 2 || time_[run.end - 1] - time_[run.first] <= longest_brief_run;
  }

  [[nodiscard]] double level_of(Run run) const { return values_[(run.first + run.end) / 2]; }

  /// Real air wavers. A row or two on the way to a failure's value may differ from it.
  [[nodiscard]] bool is_flat(Run run) const {
    std::size_t others = 0;
    for (std::size_t i = run.first; i < run.end; ++i)
      others += std::abs(values_[i] - level_of(run)) > 0.25 ? 1U : 0U;
    return 20 * others <= run.end - run.first;
  }

  /// The median of the runs that behave like air. A dead sensor may have written most of the rows.
  [[nodiscard]] double usual_value(const std::vector<Run>& runs) const {
    std::vector<double> lively;
    for (const Run run : runs) {
      if (is_brief(run) || is_flat(run)) continue;
      for (std::size_t i = run.first; i < run.end; ++i) lively.push_back(values_[i]);
    }
    const double ordinary_room = is_humidity_ ? 50 : 20;
    return lively.empty() ? ordinary_room : sampled_median(lively);
  }

  [[nodiscard]] bool lies_away(Run run, double home) const {
    const double level = level_of(run);
    const double before = values_[run.first > 0 ? run.first - 1 : run.end];
    const double after = values_[run.end < values_.size() ? run.end : run.first - 1];
    const bool turns_back = (level > before) == (level > after);
    return turns_back &&
           std::abs(level - home) > std::min(std::abs(before - home), std::abs(after - home));
  }

  bool is_humidity_;
  std::vector<double> time_;
  std::vector<double> values_;
  double usual_change_ = 0;
};

} // namespace

std::vector<Interval> find_dropouts(std::span<const double> time, std::span<const double> values,
                                    Quantity quantity) {
  return Channel(time, values, quantity).dropouts();
}

} // namespace wetbulb::records
