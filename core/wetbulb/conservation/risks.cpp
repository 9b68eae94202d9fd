#include "wetbulb/conservation/risks.hpp"

#include <algorithm>
#include <cmath>

namespace wetbulb {
namespace {

// The Image Permanence Institute's preservation metrics.
constexpr Interval tolerable_moisture{5, 12.5};
constexpr Interval ageing_thresholds{45, 75};
constexpr Interval corroding_moisture{7, 10.5};
// Our own.
constexpr Interval germination_thresholds{0.5, 1};
constexpr double long_humid_spell = 30;
constexpr double large_movement = 1.5;
constexpr double days_for_a_rating = 30;
/// Running means need this long to say anything.
constexpr double days_for_an_alarm = 7;

/// In % for each point of moisture: white oak, tangentially (USDA Wood Handbook 2010, table 13–5).
/// It holds from 6 to 14 % moisture.
constexpr double oak_movement = 0.365;

RiskLevel level_of(double figure, bool is_high, bool is_some) {
  if (std::isnan(figure)) return RiskLevel::unrated;
  if (is_high) return RiskLevel::high;
  return is_some ? RiskLevel::some : RiskLevel::low;
}

} // namespace

void rate(Risks& risks, double days) {
  auto& [mould, cracking, ageing, corrosion] = risks;
  cracking.movement = oak_movement * (cracking.highest_moisture - cracking.lowest_moisture);
  mould.level = level_of(mould.germination, mould.germination >= germination_thresholds.high,
                         mould.germination >= germination_thresholds.low);
  cracking.is_too_dry = cracking.lowest_moisture < tolerable_moisture.low;
  cracking.is_too_damp = cracking.highest_moisture > tolerable_moisture.high;
  cracking.level = level_of(cracking.movement, cracking.is_too_dry || cracking.is_too_damp,
                            cracking.movement > large_movement);
  ageing.level =
      level_of(ageing.preservation_index, ageing.preservation_index < ageing_thresholds.low,
               ageing.preservation_index < ageing_thresholds.high);
  corrosion.level =
      level_of(corrosion.highest_moisture, corrosion.highest_moisture >= corroding_moisture.high,
               corrosion.highest_moisture >= corroding_moisture.low);
  // Half a step at either end of a record may be lost to rounding.
  if (days < days_for_a_rating - 1e-6) {
    if (mould.level != RiskLevel::high) mould.level = RiskLevel::unrated;
    for (RiskLevel* level : {&cracking.level, &ageing.level, &corrosion.level}) {
      if (*level != RiskLevel::high || days < days_for_an_alarm) *level = RiskLevel::unrated;
    }
  }
  if (mould.longest_humid_days >= long_humid_spell - 1e-6)
    mould.level = std::max(mould.level, RiskLevel::some);
}

std::vector<Rating> ratings_of(const Risks& risks, std::span<const Holding> holds) {
  const auto metals = std::count(holds.begin(), holds.end(), Holding::metals);
  const auto rating = [](Risk risk, RiskLevel level, bool matters) {
    constexpr std::array concerns{Concern::none, Concern::fine, Concern::watch, Concern::act};
    const bool counts = matters || level == RiskLevel::low;
    return Rating{risk, level, counts ? concerns[static_cast<std::size_t>(level)] : Concern::none};
  };
  return {rating(Risk::mould, risks.mould.level, true),
          rating(Risk::cracking, risks.cracking.level, true),
          rating(Risk::ageing, risks.ageing.level, std::ssize(holds) > metals),
          rating(Risk::corrosion, risks.corrosion.level, metals > 0)};
}

Term headline_of(const Rating& rating) {
  constexpr std::array likely{words::risk_mould_high, words::risk_cracking_high,
                              words::risk_ageing_high, words::risk_corrosion_high};
  constexpr std::array possible{words::risk_mould_some, words::risk_cracking_some,
                                words::risk_ageing_some, words::risk_corrosion_some};
  if (rating.concern < Concern::watch) return {};
  return (rating.level == RiskLevel::high ? likely
                                          : possible)[static_cast<std::size_t>(rating.risk)];
}

} // namespace wetbulb
