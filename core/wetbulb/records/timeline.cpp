#include "wetbulb/records/timeline.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

/// How well one order of day, month and year fits.
struct Fit {
  DateOrder order = DateOrder::day_first;
  std::size_t invalid = 0;
  /// The sum of all steps, forwards or back, and how many are longer than half a day.
  double travel = 0;
  std::size_t jumps = 0;
};

Fit fit_of(const std::vector<RawSeries>& all, DateOrder order) {
  Fit fit{order};
  for (const RawSeries& series : all) {
    double previous = no_value;
    for (const Stamp& stamp : series.stamps) {
      const double time = stamp.time(order);
      if (std::isnan(time)) {
        ++fit.invalid;
        continue;
      }
      if (!std::isnan(previous)) fit.travel += std::abs(time - previous);
      fit.jumps += std::abs(time - previous) > ms_per_day / 2 ? 1U : 0U;
      previous = time;
    }
  }
  return fit;
}

struct Incident {
  std::string_view code;
  std::string_view pattern;
  std::size_t count = 0;
  std::size_t first = 0;
};

} // namespace

std::optional<DateOrder> settle_date_order(const std::vector<RawSeries>& series,
                                           const TableLayout& layout,
                                           std::vector<Warning>& warnings) {
  const Stamp* example = nullptr;
  for (const RawSeries& one : series) {
    const auto open = std::find_if(one.stamps.begin(), one.stamps.end(),
                                   [](const Stamp& stamp) { return !stamp.settled; });
    if (open != one.stamps.end() && example == nullptr) example = &*open;
  }
  if (example == nullptr) return std::nullopt;

  // A twelve-hour clock hints at a US program. The first order wins ties.
  const Fit day = fit_of(series, DateOrder::day_first);
  const Fit month = fit_of(series, DateOrder::month_first);
  const std::array fits{example->twelve_hour ? month : day, example->twelve_hour ? day : month,
                        fit_of(series, DateOrder::year_first)};
  const Fit* best = fits.data();
  for (const Fit& fit : fits) {
    if (fit.invalid < best->invalid ||
        (fit.invalid == best->invalid && fit.travel < best->travel / 2))
      best = &fit;
  }
  bool certain = true;
  for (const Fit& fit : fits) {
    if (fit.invalid > best->invalid) continue;
    if (fit.order == layout.stated_order) return fit.order;
    // Readings that run on through midnight in only one order settle it.
    const bool alike =
        fit.travel == best->travel && example->time(fit.order) == example->time(best->order);
    const bool unlikely = fit.order == DateOrder::year_first && fit.travel > 2 * best->travel;
    certain = certain && (alike || unlikely || fit.jumps > best->jumps);
  }
  const double first = example->time(best->order);
  if (!certain && !std::isnan(first)) {
    constexpr auto orders = std::to_array<std::string_view>({"day", "month", "year"});
    warnings.push_back(
        {"date-order-assumed", "dateOrder",
         fill("The file does not show which number is the day. It was read {} first, so it starts "
              "on {}.",
              {orders[static_cast<std::size_t>(best->order)], time_text(first).substr(0, 10)})});
  }
  return best->order;
}

void check_clock(const Series& series, std::vector<Warning>& warnings) {
  const auto& time = series.time;
  std::size_t backwards = 0;
  for (std::size_t i = 1; i < time.size(); ++i) backwards += time[i] < time[i - 1] ? 1U : 0U;
  const double direction = 2 * backwards > time.size() ? -1 : 1;
  const double usual = typical_step(time);

  std::array<Incident, 4> incidents{
      {{"clock-change", "The clock goes back by up to an hour, as when summer time ends"},
       {"clock-change", "The clock skips an hour on a Sunday night, as when summer time begins"},
       {"clock-reset", "The clock jumps back, as after a reset. The report takes those times as "
                       "they stand, so choose a period that leaves them out"},
       {"repeated-times",
        "Rows share a time. If they are from several sensors, mark the column that names them"}}};
  for (std::size_t i = 1; i < time.size(); ++i) {
    const double step = direction * (time[i] - time[i - 1]);
    // 1970 began on a Thursday.
    const double into_sunday =
        time[i] + 4 * ms_per_day - 7 * ms_per_day * std::floor((time[i] / ms_per_day + 4) / 7);
    const bool sunday_night = into_sunday < 4.5 * ms_per_hour;
    Incident* incident = nullptr;
    if (step < 0) incident = step >= -ms_per_hour ? incidents.data() : &incidents[2];
    if (step == 0)
      incident = usual == ms_per_hour && sunday_night ? incidents.data() : &incidents[3];
    if (step == usual + ms_per_hour && sunday_night) incident = &incidents[1];
    if (incident != nullptr && incident->count++ == 0) incident->first = i;
  }
  for (const Incident& incident : incidents) {
    if (incident.count == 0) continue;
    warnings.push_back(
        {std::string(incident.code), "time",
         fill(
             "{}: from {} to {}{}. No row is lost.",
             {incident.pattern, time_text(time[incident.first - 1]),
              time_text(time[incident.first]),
              incident.count > 1 ? fill(", and {} more", {count_text(incident.count - 1)}) : ""})});
  }
}

void check_spikes(const Series& series, std::vector<Warning>& warnings) {
  // A room seldom moves this far, in K and RH points, and back again within two hours.
  const auto spike = [](const std::vector<double>& values, std::size_t i, double least) {
    if (values.empty()) return false;
    const double rise = values[i] - values[i - 1];
    const double fall = values[i] - values[i + 1];
    return rise * fall > 0 && std::min(std::abs(rise), std::abs(fall)) > least;
  };
  std::size_t count = 0;
  std::size_t first = 0;
  for (std::size_t i = 1; i + 1 < series.time.size(); ++i) {
    if (std::abs(series.time[i + 1] - series.time[i - 1]) > 2 * ms_per_hour) continue;
    if ((spike(series.dry_bulb, i, 7) || spike(series.relative_humidity, i, 25)) && count++ == 0)
      first = i;
  }
  if (count == 0) return;
  warnings.push_back({"spikes", "",
                      fill("Readings far from both their neighbours: {}, the first at {}. They "
                           "count in the report, but may be dropouts or another sensor’s rows.",
                           {count_text(count), time_text(series.time[first])})});
}

} // namespace wetbulb::records
