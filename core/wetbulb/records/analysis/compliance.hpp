#pragma once

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/records/analysis/track.hpp"

namespace wetbulb {

enum class Rule : std::uint8_t { limits, fluctuation, seasonal };
inline constexpr auto rule_names =
    std::to_array<std::string_view>({"limits", "fluctuation", "seasonal"});

/// A rule that was broken.
struct Breach {
  Quantity quantity = Quantity::dry_bulb;
  Rule rule = Rule::limits;
  /// Of the judged time, in %.
  double share = 0;
};

namespace records {

/// What a guideline asks of one quantity.
struct Rules {
  Interval limits;
  /// All that the quantity can be. A limit at its end is open.
  Interval whole;
  Fluctuation swing;
  std::optional<Interval> seasonal;

  [[nodiscard]] Interval open_limits() const {
    return {limits.low > whole.low ? limits.low : -HUGE_VAL,
            limits.high < whole.high ? limits.high : HUGE_VAL};
  }
  [[nodiscard]] bool ask_anything() const {
    return limits.low > whole.low || limits.high < whole.high || !std::isnan(swing.reach);
  }
};

Rules rules_for(const Guideline& guideline, Quantity quantity);

constexpr std::uint8_t bit(Rule rule) {
  return static_cast<std::uint8_t>(1U << static_cast<unsigned>(rule));
}

/// For each reading, the rules that it breaks, as bits by `Rule`; or `not_judged`.
using Marks = std::vector<std::uint8_t>;
inline constexpr std::uint8_t not_judged = 0x80;

struct Judgement {
  /// How far each reading moved in the sense of the fluctuation rule; NaN where that is not judged.
  std::vector<double> movements;
  Marks marks;
  /// As `marks`, but where those are `not_judged`, with any rule that is broken all the same.
  Marks proven;
  /// Whether a reading lies above what its limits or its season allow, and not below.
  std::vector<bool> is_high;
};

/// Judges a whole track. Where there is a seasonal allowance, the set point is the centred mean,
/// clipped to `baseline` plus that allowance and then to the limits, and a reading must lie within
/// the fluctuation rule of it.
Judgement judge(const Track& track, const Rules& rules, double baseline);

/// Adds up time by what the temperature and the RH broke in it.
class Tally {
public:
  /// Returns whether that time could be judged.
  bool add(double duration, std::uint8_t temperature_marks, std::uint8_t humidity_marks);

  [[nodiscard]] double judged() const { return judged_; }
  /// In %; NaN if nothing was judged.
  [[nodiscard]] double compliance() const {
    return judged_ > 0 ? 100 * (kept_ / judged_) : no_value;
  }
  /// The most often broken first.
  [[nodiscard]] std::vector<Breach> breaches() const;

private:
  double judged_ = 0;
  double kept_ = 0;
  /// The RH's rules, then the temperature's.
  std::array<double, 2 * rule_names.size()> broken_{};
};

} // namespace records
} // namespace wetbulb
