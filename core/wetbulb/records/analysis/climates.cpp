#include "wetbulb/records/analysis/climates.hpp"

#include <algorithm>

#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/analysis/windows.hpp"

namespace wetbulb::records {
namespace {

void add_lifetimes(Analysis& analysis, const Units& units) {
  Statistics& statistics = analysis.statistics;
  const Track& both = analysis.dew_point;
  std::array<double, 3> sums{};
  for (std::size_t i = 0; i < both.time.size(); ++i) {
    const Climate& climate = analysis.climates[i];
    sums[0] += both.weight[i] / lifetime_multiplier(climate, Material::paper);
    sums[1] += both.weight[i] / preservation_index(climate);
    sums[2] += index_is_fitted(climate) ? 0 : both.weight[i];
  }
  const double duration = both.duration();
  statistics.lifetime_multiplier = sums[0] > 0 ? duration / sums[0] : no_value;
  statistics.preservation_index = duration / sums[1];
  if (const double unfitted = 100 * sums[2] / duration; unfitted >= 1)
    statistics.warnings.push_back(
        units.warning("outside-range", "preservationIndex",
                      words::report_outside_fit{.share = arg::number(unfitted, 0)}));
}

void add_mould(Analysis& analysis, const MouldModel& model) {
  const Track& both = analysis.dew_point;
  MouldHistory& history = analysis.statistics.mould = {0, 0};
  MouldGrowth growth(model);
  for (std::size_t i = 0; i < both.time.size(); ++i) {
    const Climate& climate = analysis.climates[i];
    history.germination += std::fmax(0, both.weight[i] / ms_per_day / days_to_germination(climate));
    growth.pass(climate, both.weight[i] / ms_per_hour);
    history.index = std::max(history.index, growth.index());
    const auto& drawn = analysis.germination.time;
    if (!drawn.empty() && !both.gap_after[i] && !both.gap_after[i - 1] &&
        both.time[i] - drawn.back() < ms_per_hour)
      continue;
    analysis.mould_index.add(both.time[i], growth.index(), {}, both.gap_after[i]);
    analysis.germination.add(both.time[i], history.germination, {}, both.gap_after[i]);
  }
  constexpr double too_small_to_draw = 0.1;
  if (std::max(history.germination, history.index) < too_small_to_draw)
    analysis.mould_index = analysis.germination = {};
}

} // namespace

Summary summary_of(const Track& track, const std::vector<double>& swings) {
  if (track.value.empty()) return {};
  const auto [lowest, highest] = std::minmax_element(track.value.begin(), track.value.end());
  const auto largest = std::max_element(swings.begin(), swings.end());
  return {*lowest,  track.mean_of(track.value),
          *highest, track.mean_of(swings),
          *largest, track.time[static_cast<std::size_t>(largest - swings.begin())]};
}

void add_climates(Analysis& analysis, const Model& model, const MouldModel& mould) {
  const Track& temperature = analysis.dry_bulb;
  const Track& humidity = analysis.relative_humidity;
  Track& dew_point = analysis.dew_point;
  const std::size_t expected = std::min(temperature.time.size(), humidity.time.size());
  for (auto* column : {&dew_point.time, &dew_point.value, &dew_point.weight, &dew_point.start})
    column->reserve(expected);
  analysis.climates.reserve(expected);
  for_each_overlap(temperature, humidity, [&](const Overlap& both) {
    const Climate climate{temperature.value[both.first],
                          std::min(humidity.value[both.second], 100.0)};
    const double dew = model.saturation_temperature(
        model.saturated(climate.dry_bulb) * climate.relative_humidity / 100, Phase::water);

    analysis.climates.push_back(climate);
    if (!dew_point.time.empty())
      dew_point.gap_after.back() =
          both.span.low - dew_point.end(dew_point.time.size() - 1) > ms_per_hour / 60;
    dew_point.add(
        both.span.clamp(std::max(temperature.time[both.first], humidity.time[both.second])), dew,
        both.span, true);
  });
  if (analysis.climates.empty()) return;
  analysis.climate_times = dew_point.time;
  add_lifetimes(analysis, model.units);
  add_mould(analysis, mould);
  // Perfectly dry air has no dew point.
  if (std::any_of(dew_point.value.begin(), dew_point.value.end(),
                  [](double value) { return std::isnan(value); }))
    dew_point = make_track(dew_point.time, dew_point.value);
  analysis.statistics.dew_point = summary_of(dew_point, moving_range(dew_point, ms_per_day));
}

} // namespace wetbulb::records
