#include "wetbulb/records/analysis/risk_figures.hpp"

#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/records/analysis/record.hpp"
#include "wetbulb/records/analysis/spells.hpp"
#include "wetbulb/records/analysis/windows.hpp"

namespace wetbulb::records {
namespace {

// Objects take on the air's temperature within a day, and its moisture within a month. These are
// the Image Permanence Institute's windows; that they trail is our choice.
constexpr double temperature_window = ms_per_day;
constexpr double humidity_window = 30 * ms_per_day;

/// Adds up the figures that come from running means.
class Smoothed {
public:
  void add(const Climate& mean, double time, double duration) {
    duration_ += duration;
    ageing_ += duration / preservation_index(mean);
    const double moisture = wood_moisture(mean);
    if (moisture < moisture_.low) times_.low = time;
    if (moisture > moisture_.high) times_.high = time;
    if (!std::isnan(moisture)) moisture_.include(moisture);
  }

  [[nodiscard]] bool is_empty() const { return duration_ == 0; }

  void write_to(Risks& risks) const {
    risks.ageing.preservation_index = duration_ / ageing_;
    if (moisture_.span() < 0) return;
    risks.cracking = {{}, moisture_.low, moisture_.high, times_.low, times_.high};
    risks.corrosion = {{}, moisture_.high, times_.high};
  }

private:
  double duration_ = 0;
  double ageing_ = 0;
  Interval moisture_{HUGE_VAL, -HUGE_VAL};
  /// When each end of that was.
  Interval times_;
};

/// Returns the time in `period` above 65 %.
double add_humid_spells(MouldFigures& mould, const Track& whole, Interval period) {
  const auto [first, end] = whole.readings_in(period);
  if (first == end) return 0;
  double humid = 0;
  for (std::size_t i = first; i < end; ++i)
    humid += is_within(whole.value[i], {-HUGE_VAL, humid_above}) ? 0 : whole.weight[i];
  mould.humid_days = humid / ms_per_day;
  mould.longest_humid_days = 0;
  if (humid == 0) return 0;
  for (const Excursion& spell :
       spells_beyond(whole.part(first, end), Quantity::relative_humidity, {-HUGE_VAL, humid_above}))
    mould.longest_humid_days = std::max(mould.longest_humid_days, spell.hours / 24);
  return humid;
}

} // namespace

Risks risks_of(const Track& temperature, const Track& humidity, Interval period) {
  Risks risks;
  double humid_without_temperature = add_humid_spells(risks.mould, humidity, period);
  const std::vector<double> warmth = moving_mean(temperature, {-temperature_window, 0});
  const std::vector<double> damp = moving_mean(humidity, {-humidity_window, 0});
  const std::vector<double> covered = covered_time(humidity, {-humidity_window, 0});
  Smoothed smoothed;
  std::optional<Overlap> fullest;
  double duration = 0;
  double germination = 0;
  const auto add = [&](const Overlap& both, double weight) {
    smoothed.add({warmth[both.first], std::min(damp[both.second], 100.0)},
                 humidity.time[both.second], weight);
  };
  const auto count = [&](const Overlap& both) {
    const double weight = both.span.span();
    const Climate climate{temperature.value[both.first],
                          std::min(humidity.value[both.second], 100.0)};
    duration += weight;
    germination += std::fmax(0, weight / ms_per_day / days_to_germination(climate));
    if (climate.relative_humidity > humid_above) humid_without_temperature -= weight;
    if (!fullest || covered[both.second] >= covered[fullest->second]) fullest = both;
    const bool has_month_behind =
        humidity.time[both.second] - humidity.time[0] >= humidity_window &&
        covered[both.second] >= humidity_window / 2;
    if (has_month_behind) add(both, weight);
  };
  for_each_overlap(temperature, humidity, count, period);
  if (fullest) {
    if (smoothed.is_empty()) add(*fullest, 1);
    smoothed.write_to(risks);
    risks.mould.germination = germination;
  }
  rate(risks, duration / ms_per_day);
  // Damp that could not be rated must not pass for little risk.
  if (risks.mould.level == RiskLevel::low && humid_without_temperature > ms_per_day)
    risks.mould.level = RiskLevel::unrated;
  return risks;
}

} // namespace wetbulb::records
