#include "wetbulb/conservation/meaning.hpp"

#include <cmath>

namespace wetbulb {
namespace {

/// `is_named` if the headline has said that this is about mould.
Message mould_sentence(const Mould& mould, bool is_named) {
  if (mould.risk == MouldRisk::slow)
    return is_named ? words::meaning_grows_slowly : words::meaning_mould_slowly;
  if (mould.bound == Bound::or_less)
    return is_named ? words::meaning_starts_within_a_day : words::meaning_mould_within_a_day;
  const auto days = static_cast<std::size_t>(std::lround(mould.days_to_germination));
  if (mould.bound == Bound::or_more) {
    if (is_named) return words::meaning_starts_in_days_or_more{.count = days};
    return words::meaning_mould_in_days_or_more{.count = days};
  }
  if (is_named) return words::meaning_starts_in_days{.count = days};
  return words::meaning_mould_in_days{.count = days};
}

/// Names each limit that is passed or near.
std::string limits_sentence(const Assessment& assessment, const Units& units) {
  if (assessment.verdict == Verdict::inside) return "";
  const auto is_at_issue = [&](const Standing& standing) {
    return standing.verdict == assessment.verdict;
  };
  const Argument humidity =
      arg::round_value(assessment.relative_humidity.limit, Dimension::percent);
  const Argument temperature = arg::round_value(assessment.dry_bulb.limit, Dimension::temperature);
  if (is_at_issue(assessment.relative_humidity) && is_at_issue(assessment.dry_bulb))
    return units.say(words::meaning_limits_are{.humidity = humidity, .temperature = temperature});
  return units.say(
      words::meaning_limit_is{.limit = is_at_issue(assessment.dry_bulb) ? temperature : humidity});
}

LimitScale scale_of(const Assessment& assessment, const Climate& climate, const Units& units) {
  const bool of_temperature = assessment.relative_humidity.verdict < assessment.dry_bulb.verdict;
  const QuantityInfo& quantity =
      info(of_temperature ? Quantity::dry_bulb : Quantity::relative_humidity);
  const Interval limits =
      of_temperature ? assessment.guideline.dry_bulb : assessment.guideline.relative_humidity;
  const double reading = of_temperature ? climate.dry_bulb : climate.relative_humidity;
  const bool has_low = limits.low > quantity.range.low;
  const bool has_high = limits.high < quantity.range.high;
  Interval bar = quantity.range;
  if (of_temperature) {
    constexpr double margin = 10;
    bar = {reading, reading};
    if (has_low) bar.include(limits.low);
    if (has_high) bar.include(limits.high);
    bar = {bar.low - margin, bar.high + margin};
  }
  const auto place = [&](double value) { return 100 * (bar.clamp(value) - bar.low) / bar.span(); };
  return {quantity.quantity,
          place(reading),
          {place(limits.low), place(limits.high)},
          has_low ? units.show_round(limits.low, quantity.dimension) : "",
          has_high ? units.show_round(limits.high, quantity.dimension) : ""};
}

} // namespace

Term mould_headline(MouldRisk risk) {
  return risk == MouldRisk::growth ? words::meaning_mould_likely : words::meaning_mould_possible;
}

Meaning meaning_of(const Solution& air, const std::optional<Guideline>& limits,
                   const Units& units) {
  Meaning meaning{.climate = {air.dry_bulb, air.relative_humidity}};
  const bool can_grow = growing_temperatures.contains(air.dry_bulb);
  const Mould mould = mould_risk(meaning.climate);
  meaning.mould = mould.risk;

  if (limits) {
    const Assessment assessment = assess_solved(air, *limits, units);
    constexpr std::array concerns{Concern::fine, Concern::watch, Concern::act};
    meaning.concern = concerns[static_cast<std::size_t>(assessment.verdict)];
    meaning.headline = assessment.headline;
    meaning.detail = limits_sentence(assessment, units);
    meaning.verdict = assessment.verdict;
    meaning.scale = scale_of(assessment, meaning.climate, units);
    meaning.is_beyond_limits = assessment.relative_humidity.departure != Departure::none ||
                               assessment.dry_bulb.departure != Departure::none;
  } else {
    meaning.headline =
        units.say(can_grow ? words::meaning_mould_unlikely : words::meaning_not_judged);
    meaning.detail = units.say(words::meaning_no_limits);
  }

  if (mould.risk == MouldRisk::unlikely) return meaning;
  const bool grows = mould.risk == MouldRisk::growth;
  meaning.concern = std::max(meaning.concern, grows ? Concern::act : Concern::watch);
  // Wide limits must not put "In limits" at the head of a warning.
  if (!meaning.is_beyond_limits) meaning.headline = units.say(mould_headline(mould.risk));
  meaning.detail = units.say(mould_sentence(mould, !meaning.is_beyond_limits));
  return meaning;
}

} // namespace wetbulb
