#include "wetbulb/records/analysis/statistics.hpp"

#include <algorithm>

#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/analysis/climates.hpp"
#include "wetbulb/records/analysis/coverage.hpp"
#include "wetbulb/records/analysis/months.hpp"
#include "wetbulb/records/analysis/risk_figures.hpp"
#include "wetbulb/records/analysis/time_shares.hpp"
#include "wetbulb/records/analysis/windows.hpp"

namespace wetbulb {
namespace {

using namespace records;

/// Below this, in %, a report speaks for too little of its period.
constexpr double fair_coverage = 90;

/// A calendar year's last reading comes a little short of 365 days after its first.
bool covers_a_year(const Track& track) {
  return !track.time.empty() && track.time.back() - track.time.front() >= 364 * ms_per_day &&
         track.duration() >= 330 * ms_per_day;
}

template <class T>
std::vector<T> cut(std::vector<T> all, std::pair<std::size_t, std::size_t> kept) {
  if (all.empty()) return all;
  all.resize(kept.second);
  all.erase(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(kept.first));
  return all;
}

Exposure exposure_of(const Track& track, double threshold) {
  const double share = 100 - track.share_within(track.value, {-HUGE_VAL, threshold});
  Exposure exposure{threshold, share, share / 100 * track.duration() / ms_per_hour};
  for (const Excursion& spell :
       spells_beyond(track, Quantity::relative_humidity, {-HUGE_VAL, threshold}))
    exposure.longest_hours = std::max(exposure.longest_hours, spell.hours);
  return exposure;
}

class Analyst {
public:
  Analyst(const ReportSpec& spec, Depth depth, Analysis& analysis)
      : spec_(spec), is_brief_(depth == Depth::verdicts), units_(spec.options.units),
        analysis_(analysis), statistics_(analysis.statistics) {}

  /// Moving windows are made on the whole record, and then cut to the period.
  Judged add_quantity(Track whole, Quantity quantity) {
    const bool is_humidity = quantity == Quantity::relative_humidity;
    const auto kept = whole.readings_in(spec_.period);
    std::vector<double> swings =
        is_brief_ ? std::vector<double>{} : cut(moving_range(whole, ms_per_day), kept);
    const std::vector<double> from_month = !is_brief_ && is_humidity && covers_a_year(whole)
                                               ? cut(departures(whole, 30 * ms_per_day), kept)
                                               : std::vector<double>{};
    const Rules rules = rules_for(statistics_.guideline.value_or(Guideline{}), quantity);
    const Judgement judgement = statistics_.guideline
                                    ? judge(whole, rules, baseline_for(whole, quantity, rules))
                                    : Judgement{};
    const bool exists = !whole.time.empty();
    may_be_held_ =
        may_be_held_ || (!is_brief_ && spec_.sampling == Sampling::interval && looks_held(whole));

    Track& track = is_humidity ? analysis_.relative_humidity : analysis_.dry_bulb;
    track = kept.second - kept.first == whole.time.size() ? std::move(whole)
                                                          : whole.part(kept.first, kept.second);
    Judged judged{track,
                  exists,
                  rules,
                  cut(judgement.marks, kept),
                  cut(judgement.proven, kept),
                  cut(judgement.is_high, kept)};
    if (is_brief_) return judged;
    Summary& summary = is_humidity ? statistics_.relative_humidity : statistics_.dry_bulb;
    summary = summary_of(track, swings);
    if (statistics_.guideline)
      hold_against(rules, cut(judgement.movements, kept), track, quantity, summary);
    if (is_humidity) analysis_.humidity_swings = std::move(swings);
    if (is_humidity && covers_a_year(track)) add_historic_band(from_month);
    return judged;
  }

  /// `extent` is the time that could have been covered.
  void add_shares(const Judged& temperature, const Judged& humidity, Interval extent) {
    const Shares shares = shares_of(temperature, humidity, {-HUGE_VAL, HUGE_VAL});
    statistics_.coverage = std::min(100.0, 100 * shares.covered / extent.span());
    statistics_.within_limits = shares.within_limits;
    statistics_.compliance = shares.tally.compliance();
    statistics_.judged_hours = shares.tally.judged() / ms_per_hour;
    statistics_.unjudged_hours_outside = shares.outside_unjudged / ms_per_hour;
    statistics_.breaches = shares.tally.breaches();
    statistics_.months = months_of(temperature, humidity, extent, analysis_.period);
    Division division = divide_time(temperature, humidity, extent);
    statistics_.shares = division.shares;
    statistics_.broken_rules = std::move(division.broken_rules);
    statistics_.outcome = outcome_of(division.shares);
    statistics_.departures = division.departures;
    if (statistics_.guideline) add_finding();
    const double unrated = humid_time_without_temperature(temperature, humidity, humid_above);
    if (unrated >= ms_per_hour)
      warn("mould-unrated", "",
           words::report_mould_unrated{.hours = arg::number(unrated / ms_per_hour, 0),
                                       .humidity =
                                           arg::round_value(humid_above, Dimension::percent)});
    if (statistics_.coverage >= fair_coverage) return;
    warn("low-coverage", "",
         words::report_low_coverage{.share = arg::number(std::floor(statistics_.coverage), 0)});
    if (may_be_held_) warn("looks-on-change", "sampling", words::report_looks_on_change);
  }

  void add_suspects(const Record& record) {
    statistics_.record_period = record.extent;
    for (const Suspect& suspect : record.suspects) {
      if (suspect.to >= spec_.period.low && suspect.from <= spec_.period.high)
        statistics_.suspects.push_back(suspect);
    }
    analysis_.suspects = statistics_.suspects;
    if (!statistics_.suspects.empty()) warn("suspect-readings", "", words::report_suspects);
  }

  void rank_excursions() {
    std::vector<double> ranks;
    ranks.reserve(excursions_.size());
    for (const Excursion& excursion : excursions_) ranks.push_back(-excursion.hours);
    statistics_.excursion_count = excursions_.size();
    for (const std::size_t index : rising_order(ranks)) {
      if (statistics_.excursions.size() < spec_.excursions_listed)
        statistics_.excursions.push_back(excursions_[index]);
    }
  }

  void warn(std::string_view code, std::string_view field, const Message& content) {
    statistics_.warnings.push_back(units_.warning(code, field, content));
  }

private:
  void add_finding() {
    std::vector<MonthTally> months;
    months.reserve(statistics_.months.size());
    for (const Month& month : statistics_.months) months.push_back(month.hours);
    const Doubts doubts{!statistics_.suspects.empty(), statistics_.coverage < fair_coverage};
    statistics_.finding = finding_of(months, doubts, spec_.hemisphere, units_);
  }

  double baseline_for(const Track& whole, Quantity quantity, const Rules& rules) {
    if (!rules.seasonal) return no_value;
    const bool is_humidity = quantity == Quantity::relative_humidity;
    const auto given = is_humidity ? spec_.baseline.relative_humidity : spec_.baseline.dry_bulb;
    if (!statistics_.baseline) statistics_.baseline = BaselineUsed{{no_value, no_value}};
    BaselineUsed& used = *statistics_.baseline;
    const auto [first, end] = whole.readings_in(baseline_period());
    const Track near = whole.part(first, end);
    used.is_short_mean =
        used.is_short_mean || (!given && !near.time.empty() && !covers_a_year(near));
    return (is_humidity ? used.relative_humidity : used.dry_bulb) =
               given ? *given : near.mean_of(near.value);
  }

  /// Within a year of the period. An end that is open is the record's own.
  [[nodiscard]] Interval baseline_period() const {
    constexpr double year = 366 * ms_per_day;
    const Interval record = statistics_.record_period;
    Interval period{std::max(spec_.period.low, record.low),
                    std::min(spec_.period.high, record.high)};
    if (!(period.span() >= 0)) period = spec_.period;
    return {period.low - year, period.high + year};
  }

  void hold_against(const Rules& rules, const std::vector<double>& movements, const Track& track,
                    Quantity quantity, Summary& summary) {
    summary.within_limits = track.share_within(track.value, rules.open_limits());
    const std::vector<Excursion> spells = spells_beyond(track, quantity, rules.open_limits());
    excursions_.insert(excursions_.end(), spells.begin(), spells.end());
    if (std::isnan(rules.swing.reach) || track.time.empty()) return;
    summary.within_fluctuation =
        track.share_within(movements, {-rules.swing.reach, rules.swing.reach});
    if (std::isnan(summary.within_fluctuation))
      warn("fluctuation-not-judged", "",
           words::report_fluctuation_not_judged{.hours = arg::number(rules.swing.hours, 0)});
  }

  void add_historic_band(const std::vector<double>& from_mean) {
    const Track& track = analysis_.relative_humidity;
    std::vector<Ranked> ranked;
    ranked.reserve(from_mean.size());
    analysis_.seasonal_humidity.reserve(from_mean.size());
    for (std::size_t i = 0; i < from_mean.size(); ++i) {
      ranked.push_back({from_mean[i], track.weight[i]});
      analysis_.seasonal_humidity.push_back(track.value[i] - from_mean[i]);
    }
    sort_ranked(ranked);
    const Interval band{percentile(ranked, 0.07), percentile(ranked, 0.93)};
    analysis_.seasonal_band = band;
    statistics_.historic_band = {band, {std::min(band.low, -10.0), std::max(band.high, 10.0)}};
  }

  const ReportSpec& spec_;
  bool is_brief_;
  const Units& units_;
  Analysis& analysis_;
  Statistics& statistics_;
  std::vector<Excursion> excursions_;
  bool may_be_held_ = false;
};

} // namespace

Result<Model> records::model_for(const ReportSpec& spec) {
  auto model = make_model(spec.options, spec.site);
  if (model) model->saturation_over = Phase::water;
  return model;
}

Result<Record> records::checked_record(const Series& series, const ReportSpec& spec) {
  if (auto error = check(series, spec.options.units)) return *error;
  if (auto error = check(spec)) return *error;
  return record_of(series, spec);
}

Result<Analysis> analyse(const Series& series, const ReportSpec& spec) {
  auto record = checked_record(series, spec);
  if (!record) return record.error();
  return analyse_record(std::move(*record), spec, Depth::everything);
}

Result<Analysis> records::analyse_record(Record record, const ReportSpec& spec, Depth depth) {
  const Units& units = spec.options.units;
  const auto model = model_for(spec);
  if (!model) return model.error();
  Analysis analysis;
  Statistics& statistics = analysis.statistics;
  if (spec.limits) {
    const auto guideline = resolve_limits(*spec.limits, units);
    if (!guideline) return guideline.error();
    statistics.guideline = *guideline;
  }
  const Interval extent = extent_of(record, spec.period);
  Analyst analyst(spec, depth, analysis);
  analyst.add_suspects(record);
  statistics.hand_check = hand_check_of(record, spec);
  std::erase_if(record.times, [&](double time) { return !spec.period.contains(time); });
  statistics.readings = record.times.size();
  if (spec.sampling == Sampling::interval && usual_step(record.times) > 6 * ms_per_hour)
    analyst.warn("sparse-readings", "", words::report_sparse);
  record.times = {};
  statistics.risks = risks_of(record.dry_bulb, record.relative_humidity, spec.period);
  statistics.ratings = ratings_of(statistics.risks, spec.holds);

  const Judged temperature = analyst.add_quantity(std::move(record.dry_bulb), Quantity::dry_bulb);
  const Judged humidity =
      analyst.add_quantity(std::move(record.relative_humidity), Quantity::relative_humidity);
  if (std::isnan(spec.period.span()) ||
      (temperature.track.time.empty() && humidity.track.time.empty()))
    return units.error(ErrorCode::missing, "period", words::report_empty_period);
  add_hours(analysis, Periods(spec.exclusions));
  analyst.add_shares(temperature, humidity, extent);
  if (depth == Depth::verdicts) return analysis;
  analyst.rank_excursions();
  add_climates(analysis, *model, spec.mould);
  if (!humidity.track.time.empty())
    statistics.exposures = {exposure_of(humidity.track, humid_above),
                            exposure_of(humidity.track, damp_above)};
  return analysis;
}

} // namespace wetbulb
