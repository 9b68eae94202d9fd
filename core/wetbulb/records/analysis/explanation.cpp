#include "wetbulb/records/analysis/explanation.hpp"

#include <algorithm>

#include "wetbulb/records/analysis/coverage.hpp"
#include "wetbulb/records/analysis/lookup.hpp"
#include "wetbulb/records/analysis/summary.hpp"

namespace wetbulb {
namespace {

using namespace records;

// All of these are our own.
/// In kg/kg. Two loggers that are each uncertain by 2 points of RH make 0.35 to 0.45 g/kg.
constexpr double least_excess = 0.5e-3;
/// Heating dries a month that is this cold outdoors, this dry inside, and lowered by this many
/// points.
constexpr double heating_weather = 13;
constexpr double dry_room = 40;
constexpr double drying_by_warmth = -20;
constexpr double days_for_a_month = 14;
constexpr double days_for_a_diagnosis = 28;

struct MonthSum {
  ExplainedMonth sum{0, 0, 0, 0, 0, {0, 0}, {0, 0}};
  double duration = 0;

  /// Each pair is split before it is averaged, since the split is not linear. RH* is the outdoor
  /// air at the room's temperature.
  void add(const Climate& inside, const Climate& outside, double weight, const Model& model) {
    const double saturated = model.saturated(inside.dry_bulb);
    const double vapor_outside =
        model.saturated(outside.dry_bulb) * outside.relative_humidity / 100;
    const double warmed = 100 * vapor_outside / saturated;
    duration += weight;
    sum.moisture_excess +=
        weight * (model.mixing_ratio(saturated * inside.relative_humidity / 100) -
                  model.mixing_ratio(vapor_outside));
    sum.from_temperature += weight * (warmed - outside.relative_humidity);
    sum.from_moisture += weight * (inside.relative_humidity - warmed);
    for (const auto member : {&Climate::dry_bulb, &Climate::relative_humidity}) {
      sum.indoors.*member += weight * inside.*member;
      sum.outdoors.*member += weight * outside.*member;
    }
  }

  [[nodiscard]] ExplainedMonth mean(double start, double length) const {
    const auto mean_of = [&](const Climate& climate) {
      return Climate{climate.dry_bulb / duration, climate.relative_humidity / duration};
    };
    return {start,
            length > 0 ? std::min(100.0, 100 * duration / length) : 0,
            sum.moisture_excess / duration,
            sum.from_temperature / duration,
            sum.from_moisture / duration,
            mean_of(sum.indoors),
            mean_of(sum.outdoors)};
  }
};

/// How strongly a month shows `cause`. Above 0 it does.
double strength_of(Cause cause, const ExplainedMonth& month) {
  if (cause == Cause::added) return month.moisture_excess - least_excess;
  if (cause == Cause::removed) return -month.moisture_excess - least_excess;
  // A room that is held a little above that by adding moisture is not left dry.
  const double driest = dry_room + (month.moisture_excess < 2 * least_excess ? 5 : 0);
  const bool is_dried =
      month.outdoors.dry_bulb < heating_weather && month.indoors.relative_humidity < driest;
  return is_dried ? drying_by_warmth - month.from_temperature : 0;
}

std::vector<Diagnosis> diagnose(const std::vector<ExplainedMonth>& months,
                                const std::vector<std::size_t>& judged) {
  std::vector<Diagnosis> found;
  std::vector<double> totals;
  for (const Cause cause : {Cause::heating, Cause::added, Cause::removed}) {
    Diagnosis diagnosis{cause, 0, judged[0]};
    double total = 0;
    for (const std::size_t i : judged) {
      const double strength = strength_of(cause, months[i]);
      if (strength > strength_of(cause, months[diagnosis.clearest])) diagnosis.clearest = i;
      diagnosis.month_count += strength > 0 ? 1U : 0U;
      total += std::max(strength, 0.0);
    }
    // One odd month in a year is no finding.
    if (6 * diagnosis.month_count < judged.size()) continue;
    const bool outweighs_added = cause == Cause::removed && !found.empty() &&
                                 found.back().cause == Cause::added && total > totals.back();
    found.insert(found.end() - (outweighs_added ? 1 : 0), diagnosis);
    totals.push_back(total);
  }
  // A room that is dried for as much of the year as it is heated is dry on purpose.
  if (found.size() > 1 && found[0].cause == Cause::heating && found[1].cause == Cause::removed &&
      found[1].month_count >= found[0].month_count)
    std::swap(found[0], found[1]);
  if (found.empty()) found.push_back({Cause::weather, judged.size(), judged[0]});
  return found;
}

void add_seasons(Explanation& explanation, const std::vector<std::size_t>& judged,
                 const Model& model) {
  const auto vapor = [&](const Climate& air) {
    return model.saturated(air.dry_bulb) * air.relative_humidity;
  };
  for (const std::size_t i : judged) {
    const Climate& air = explanation.months[i].outdoors;
    if (!explanation.winter || air.dry_bulb < explanation.winter->dry_bulb)
      explanation.winter = air;
    if (!explanation.summer || vapor(air) > vapor(*explanation.summer)) explanation.summer = air;
  }
}

} // namespace

Result<Explanation> explain(const Series& room, const Series& outdoors, const ReportSpec& spec) {
  const auto inside = checked_record(room, spec);
  if (!inside) return inside.error();
  const auto outside = checked_record(outdoors, {.options = spec.options});
  if (!outside) return outside.error();
  const auto model = model_for(spec);
  if (!model) return model.error();

  Explanation explanation;
  const Interval extent = extent_of(*inside, spec.period);
  const Interval shown{std::max(spec.period.low, inside->extent.low),
                       std::min(spec.period.high, inside->extent.high)};
  Lookup temperature(outside->dry_bulb);
  Lookup humidity(outside->relative_humidity);
  std::vector<std::size_t> judged;
  const bool has_readings = !inside->times.empty() && shown.span() >= 0;
  for (double start = has_readings ? month_start(shown.low) : no_value; start <= shown.high;
       start = month_start(start, 1)) {
    const double end = std::fmin(month_start(start, 1), calendar_times().high);
    MonthSum month;
    const auto add = [&](const Overlap& both) {
      const double time = both.span.clamp(inside->relative_humidity.time[both.second]);
      const Climate weather{temperature.between_at(time), humidity.between_at(time)};
      if (both_present(weather.dry_bulb, weather.relative_humidity))
        month.add(
            {inside->dry_bulb.value[both.first], inside->relative_humidity.value[both.second]},
            weather, both.span.span(), *model);
    };
    for_each_overlap(inside->dry_bulb, inside->relative_humidity, add,
                     {std::max(start, shown.low), std::min(end - 1, shown.high)});
    if (month.duration >= days_for_a_month * ms_per_day)
      judged.push_back(explanation.months.size());
    explanation.months.push_back(
        month.mean(start, std::min(end, extent.high) - std::max(start, extent.low)));
    explanation.days += month.duration / ms_per_day;
  }
  explanation.months_judged = judged.size();
  if (explanation.days < days_for_a_diagnosis || judged.empty()) return explanation;
  explanation.diagnoses = diagnose(explanation.months, judged);
  add_seasons(explanation, judged, *model);
  return explanation;
}

} // namespace wetbulb
